/** Replaces the control characters, other than line ends and tabs, that a terminal would act on. */
export function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}

/** One message on standard error. It may quote a file's name or contents. */
export function complain(message: string): void {
  process.stderr.write(`mvp2200: ${harmless(message)}\n`);
}
