export function crashMessage(error: unknown): string {
  const cause = error instanceof Error ? error.message : String(error);
  return `The machine stopped unexpectedly (${cause}). Your disks and the editor's text are safe.`;
}
