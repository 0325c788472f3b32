/** "1 file", or "2 files". */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** In decimal, with leading zeros. */
export function zeroPadded(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}

export function oneTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

/** The nearest value in the range. If the range is empty, `least`. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
