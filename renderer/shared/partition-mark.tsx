import type { CSSProperties, ReactNode } from 'react';
import type { PartitionIndex } from '../../core/partitions/configuration';
import './partition-mark.css';

/** Steps of the golden angle keep neighbours far apart in hue. */
const HUE_STEP = 137.5;
const FIRST_HUE = 245;

/** Sets `--hue`, from which the class `partition-colours` mixes a partition's colours. */
export function hueOf(partition: PartitionIndex): CSSProperties {
  return { '--hue': (FIRST_HUE + partition * HUE_STEP) % 360 } as CSSProperties;
}

/** A partition's number on its colour, the same in every window. */
export function PartitionMark({ partition }: { partition: PartitionIndex }): ReactNode {
  return (
    <span className="partition-mark partition-colours" style={hueOf(partition)}>
      {partition + 1}
    </span>
  );
}
