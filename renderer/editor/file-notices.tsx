import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { Banner, Button, IconButton } from '../shared/controls';
import { fileName } from '../shared/files';
import { useEvents } from '../shared/hooks';
import { attempt } from '../shared/toasts';
import { reload } from './opening';
import { isSaving } from './saving';
import { fileOf, type Tab, updateTab } from './tabs';

/** Watches a tab's file. With nothing to lose, the tab follows the disk; otherwise it says that they differ. */
export function FileNotices({ tab, isActive }: { tab: Tab; isActive: boolean }): ReactNode {
  const { id, origin, diskRevision, isDirty, note } = tab;
  useEvents('editor.revision', fileOf(tab) ?? null, (revision) => updateTab(id, { diskRevision: revision }));
  const differs = origin && diskRevision !== undefined && diskRevision !== origin.revision && !isSaving(tab);
  const isGone = differs && diskRevision === null;
  const follows = differs && !isGone && !isDirty;
  useEffect(() => {
    if (follows) void attempt(reload(tab));
    // The tab may now be the only copy.
    if (isGone) updateTab(id, { cleanVersion: undefined });
  }, [follows, isGone, diskRevision]);
  if (!isActive) return null;
  const dismiss = (): void => updateTab(id, { note: undefined });
  return (
    <>
      {note && (
        <Banner kind={note.kind} actions={<IconButton icon={X} label="Dismiss" onClick={dismiss} />}>
          {note.text}
        </Banner>
      )}
      {isGone && <Banner kind="warning">This program is no longer on {fileName(origin.path)}.</Banner>}
      {differs && !isGone && isDirty && (
        <Banner kind="warning" actions={<Button onClick={() => attempt(reload(tab))}>Use the Disk's Version</Button>}>
          This program has been changed on {fileName(origin.path)} since you opened it.
        </Banner>
      )}
    </>
  );
}
