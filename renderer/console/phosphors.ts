import type { Phosphor } from '../../host/console/preferences';

export interface Colours {
  readonly label: string;
  /** The unlit tube. */
  readonly dark: string;
  readonly normal: string;
  readonly bright: string;
}

export const PHOSPHORS: Readonly<Record<Phosphor, Colours>> = {
  green: { label: 'Green', dark: '#07120b', normal: '#35c962', bright: '#96ffb2' },
  amber: { label: 'Amber', dark: '#140d04', normal: '#dc921c', bright: '#ffd682' },
  white: { label: 'White', dark: '#0b0e11', normal: '#a6b2ba', bright: '#f6fbff' },
};
