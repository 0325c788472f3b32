import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Field, IconButton } from './controls';
import { Dialog, showDialog } from './dialogs';
import { call } from './host';
import { attempt, toast } from './toasts';

function GuestLink({ terminal, link }: { terminal: number; link: string }): ReactNode {
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(link);
    toast(`Terminal ${terminal}'s link is copied.`);
  }
  return (
    <div className="row end">
      <Field label={`Terminal ${terminal}`}>
        <input readOnly value={link} onFocus={(event) => event.target.select()} />
      </Field>
      {isSecureContext && <IconButton icon={Copy} label="Copy the link" onClick={() => attempt(copy)} />}
    </div>
  );
}

/** Under `serve`, the link that gives a friend each terminal. */
export async function showGuestLinks(): Promise<undefined> {
  const links = await call('machine.guestLinks');
  return showDialog((close) => (
    <Dialog title="Invite a guest" wide onClose={() => close()}>
      <p className="muted">
        Each link opens one terminal and nothing else, until the server stops. A guest&apos;s BASIC can use the mounted
        disks, so write-protect any that must not change. Other computers can connect only if the server was started
        with <code>--host</code>.
      </p>
      {links.map((link, index) => (
        <GuestLink key={link} terminal={index + 1} link={link} />
      ))}
    </Dialog>
  ));
}
