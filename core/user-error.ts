/** A failure that is not a bug. Its message names the cause and is fit to show to the user as it is. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}
