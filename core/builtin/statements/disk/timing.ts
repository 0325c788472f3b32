import { type Ticks, TICKS_PER_SECOND } from '../../../clock';
import { microseconds } from '../../code/costs';

/** The processor's share of moving one sector. */
export const SECTOR_COST: Ticks = microseconds(1500);

/** A real drive took minutes to format, copy or verify a platter. Nobody is made to wait for that. */
export const LONGEST_WAIT: Ticks = 3 * TICKS_PER_SECOND;

/** By drive type. A sector's successor lies `interleave` places further round its track. The 2280's is a guess. */
const DRIVES = [
  { rpm: 300, sectorsPerTrack: 10, interleave: 3 },
  { rpm: 360, sectorsPerTrack: 16, interleave: 4 },
  { rpm: 2400, sectorsPerTrack: 24, interleave: 12 },
  { rpm: 3600, sectorsPerTrack: 64, interleave: 12 },
  { rpm: 300, sectorsPerTrack: 32, interleave: 3 },
  { rpm: 360, sectorsPerTrack: 52, interleave: 3 },
];

/** How long a drive takes over each of a run of sectors. Every sector is charged so, and seeks are left out. */
export function sectorTime(driveType: number): Ticks {
  const { rpm, sectorsPerTrack, interleave } = DRIVES[driveType] ?? DRIVES[0];
  return Math.round((60 * TICKS_PER_SECOND * interleave) / (rpm * sectorsPerTrack));
}
