import type { ReactNode } from 'react';
import { hex } from '../../core/bytes';
import type { EngineKind } from '../../core/partitions/configuration';
import { decodeRegister, summaryOf } from '../../core/partitions/decode';
import { AR } from '../../core/partitions/registers';
import type { PartitionReport } from '../../host/inspector/inspection';
import { PartitionMark } from '../shared/partition-mark';

function Register({ number, value, engine }: { number: number; value: number; engine: EngineKind }): ReactNode {
  const decoded = decodeRegister(number, value, engine);
  return (
    <tr title={decoded.meaning}>
      <th scope="row" className="mono">
        {hex(number)}
      </th>
      <td className="mono">{hex(value, 4)}</td>
      <td>
        {decoded.name} <span className="muted">{summaryOf(decoded) || decoded.meaning}</span>
      </td>
    </tr>
  );
}

/** AR 10-1F come first: those below them mean something only inside a statement. */
export function Registers({ engine, report }: { engine: EngineKind; report: PartitionReport }): ReactNode {
  const rows = report.registers.map((value, number) => <Register key={number} {...{ number, value, engine }} />);
  return (
    <section className="panel registers">
      <header>
        <h3>AR registers of</h3>
        <PartitionMark partition={report.partition} />
      </header>
      <div className="fill" tabIndex={0} role="group" aria-label={`Registers of partition ${report.partition + 1}`}>
        <table>
          <tbody>{rows.slice(AR.position)}</tbody>
          <tbody>{rows.slice(0, AR.position)}</tbody>
        </table>
      </div>
    </section>
  );
}
