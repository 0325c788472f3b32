/** A failure that is not a bug. Its message names the cause and is fit to show to the user as it is. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}

/** Does the work, putting where it is, such as 'Line 3', before the message of a `UserError`. */
export function located<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** Does the work, or gives the fallback's answer if that fails with a `UserError`. */
export function unlessRefused<T>(work: () => T, fallback: (refusal: UserError) => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof UserError) return fallback(error);
    throw error;
  }
}

/** The message of anything that was thrown. */
export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
