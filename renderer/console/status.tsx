import type { ReactNode } from 'react';
import type { MachineStatus } from '../../host/areas/machine';
import type { TerminalStatus, Typing } from '../../host/console/terminal-status';
import { Button, Spacer, StatusBar } from '../shared/controls';
import { call } from '../shared/host';
import { ENGINE_NAMES } from '../shared/restart';
import { attempt } from '../shared/toasts';
import { showKeyHelp } from './key-help';

function TypingProgress({ terminal, typing: { typed, total } }: { terminal: number; typing: Typing }): ReactNode {
  return (
    <span className="row">
      Typing
      <progress aria-label="Typing" value={typed} max={total} />
      {Math.floor((100 * typed) / total)}%
      <Button onClick={() => attempt(call('console.cancelTyping', { terminal }))}>Cancel</Button>
    </span>
  );
}

interface StatusProps {
  readonly terminal: number;
  readonly status: TerminalStatus | undefined;
  readonly machine: MachineStatus | undefined;
  readonly capitals: boolean;
  readonly onCapitals: (capitals: boolean) => void;
}

export function ConsoleStatus({ terminal, status, machine, capitals, onCapitals }: StatusProps): ReactNode {
  return (
    <StatusBar>
      <b>Terminal {terminal}</b>
      {status?.partition !== undefined && <span>Partition {status.partition}</span>}
      {machine?.paused ? <span className="caution">Paused</span> : <span>{status?.activity}</span>}
      {status?.typing && <TypingProgress terminal={terminal} typing={status.typing} />}
      <Spacer />
      {machine && <span>{ENGINE_NAMES[machine.engine]}</span>}
      <Button kind="quiet" title="The A/a switch" onClick={() => onCapitals(!capitals)}>
        {capitals ? 'CAPITALS' : 'Small letters'}
      </Button>
      <Button kind="quiet" onClick={showKeyHelp}>
        Keyboard help
      </Button>
    </StatusBar>
  );
}
