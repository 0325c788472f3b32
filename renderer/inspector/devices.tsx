import type { ReactNode } from 'react';
import { type DeviceUse, deviceUses } from '../../core/partitions/waits';
import { PartitionMark } from '../shared/partition-mark';
import type { Scene } from './scene';

const USES: Readonly<Record<DeviceUse['use'], string>> = {
  free: 'free',
  'in use': 'in use by',
  opened: 'held by',
  exclusive: 'exclusive to',
};

export function Devices({ scene: { area, devices } }: { scene: Scene }): ReactNode {
  return (
    <section className="panel devices">
      <header>
        <h3>Devices</h3>
      </header>
      <div className="fill" tabIndex={0} role="group" aria-label="Devices">
        <table>
          <tbody>
            {deviceUses(area, devices).map(({ slot, name, use, holder, waiters }) => (
              <tr key={slot}>
                <th scope="row" className="mono">
                  {name}
                </th>
                <td>
                  <div className={use === 'free' ? 'muted' : undefined}>
                    {USES[use]} {holder !== undefined && <PartitionMark partition={holder} />}
                  </div>
                  {waiters.length > 0 && (
                    <div className="caution">
                      {' awaited by '}
                      {waiters.map((waiter) => (
                        <PartitionMark key={waiter} partition={waiter} />
                      ))}
                    </div>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
