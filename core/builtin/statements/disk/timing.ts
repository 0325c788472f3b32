import { type Ticks, TICKS_PER_SECOND } from '../../../clock';
import { microseconds } from '../../code/costs';

/** The processor's share of moving one sector. */
export const SECTOR_COST: Ticks = microseconds(2500);

/** A real drive took minutes to format, copy or verify a platter. Nobody is made to wait for that. */
export const LONGEST_WAIT: Ticks = 3 * TICKS_PER_SECOND;

/** By drive type. A sector's successor lies `interleave` places further round its track. */
const DRIVES = [
  { rpm: 300, sectorsPerTrack: 10, interleave: 3 },
  { rpm: 360, sectorsPerTrack: 16, interleave: 4 },
  { rpm: 2400, sectorsPerTrack: 24, interleave: 12 },
  { rpm: 3600, sectorsPerTrack: 64, interleave: 12 },
  { rpm: 300, sectorsPerTrack: 32, interleave: 3 },
  { rpm: 360, sectorsPerTrack: 52, interleave: 3 },
];

/** How long the drive turns before a sector comes by. The heads' travel is left out. */
export function turningTime(driveType: number, sector: number, previous: number | undefined): Ticks {
  if (sector === previous) return 0;
  const { rpm, sectorsPerTrack, interleave } = DRIVES[driveType] ?? DRIVES[0];
  const turns = sector - 1 === previous ? interleave / sectorsPerTrack : 1 / 2;
  return Math.round((turns * 60 * TICKS_PER_SECOND) / rpm);
}
