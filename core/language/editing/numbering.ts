import { LAST_LINE_NUMBER } from '../program';
import { DEFAULT_STEP } from '../renumber';

/** Round steps keep room for more lines in the gap. */
const STEPS = [DEFAULT_STEP, 5, 2, 1];

/** A number for a new line between two others, or undefined if there is no room. */
export function numberBetween(before: number = 0, after: number = LAST_LINE_NUMBER + 1): number | undefined {
  return STEPS.map((step) => (Math.floor(before / step) + 1) * step).find((number) => number < after);
}
