import { version } from '../../package.json';
import { Dialog, showDialog } from './dialogs';

export function showAbout(): Promise<undefined> {
  return showDialog((close) => (
    <Dialog title={`mvp2200 ${version}`} onClose={() => close()}>
      <p>A workstation that simulates the Wang 2200 MVP, the multi-user BASIC-2 computer.</p>
      <p className="muted">
        Its facts come from Computer Concepts Corp.&apos;s memo on partition control, from Wang&apos;s own system, and
        from Jim Battle&apos;s WangEmu. It holds no Wang software. MIT licence.
      </p>
    </Dialog>
  ));
}

export function showGettingStarted(): Promise<undefined> {
  return showDialog((close) => (
    <Dialog title="Getting started" onClose={() => close()}>
      <dl className="facts">
        <dt>Starter disk</dt>
        <dd>
          Type <code>LOAD RUN</code> and press Enter for its menu.
        </dd>
        <dt>Stop a program</dt>
        <dd>HALT stops it where it is. RESET always gets the prompt back, and keeps the program.</dd>
        <dt>Your own disks</dt>
        <dd>
          Drop a .wvd file on drive /310, where period programs expect their disk. <code>LIST DCT</code> shows what is
          on it, and <code>LOAD RUN &quot;NAME&quot;</code> runs a program. For another drive, first type{' '}
          <code>SELECT DISK 320</code> or the like.
        </dd>
        <dt>Edit a program</dt>
        <dd>Open Window › Disk Library, and double-click it.</dd>
        <dt>More users</dt>
        <dd>Window › SYSGEN shares memory among up to 16 partitions, and Window › Inspector shows them at work.</dd>
        <dt>Wang&apos;s system</dt>
        <dd>Machine › Wang&apos;s Own System boots a system disk of your own.</dd>
      </dl>
    </Dialog>
  ));
}
