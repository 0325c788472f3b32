import { Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, Segmented } from './controls';
import { useMachine } from './hooks';
import { call } from './host';
import { attempt } from './toasts';

function PauseButton(): ReactNode {
  const paused = useMachine()?.paused ?? false;
  return (
    <IconButton
      icon={paused ? Play : Pause}
      label={paused ? 'Resume the machine' : 'Pause the machine'}
      className={paused ? 'attention' : undefined}
      onClick={() => attempt(call('machine.pause', { paused: !paused }))}
    />
  );
}

/** The speed and pause switches, to go in a toolbar. Not for guests. */
export function SpeedControls(): ReactNode {
  return (
    <>
      <Segmented
        label="Speed"
        value={useMachine()?.speed ?? 'period'}
        options={{ period: 'Period speed', full: 'Full' }}
        onChange={(speed) => attempt(call('machine.setSpeed', { speed }))}
      />
      <PauseButton />
    </>
  );
}
