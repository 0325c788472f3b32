import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { classes } from '../shared/controls';
import { fileName } from '../shared/files';
import { attempt } from '../shared/toasts';
import { closeTab } from './saving';
import { activeId, type Tab, titleOf } from './tabs';

const MIDDLE_BUTTON = 1;

const keepInView = (element: HTMLElement | null): void => void element?.scrollIntoView({ inline: 'nearest' });

export function TabBar({ tabs, active }: { tabs: readonly Tab[]; active: Tab | undefined }): ReactNode {
  return (
    <div className="program-tabs" role="tablist" aria-label="Programs">
      {tabs.map((tab) => (
        <div
          key={tab.id}
          ref={tab === active ? keepInView : undefined}
          className={classes('program-tab', tab === active && 'active', tab.isDirty && 'dirty')}
          onAuxClick={({ button }) => button === MIDDLE_BUTTON && attempt(closeTab(tab))}
        >
          <button
            role="tab"
            aria-selected={tab === active}
            title={tab.origin?.path}
            onClick={() => activeId.set(tab.id)}
          >
            <code>{titleOf(tab)}</code>
            {tab.origin && <small>{fileName(tab.origin.path)}</small>}
            {tab.isDirty && <span className="visually-hidden">, not saved</span>}
          </button>
          <button className="close" aria-label={`Close ${titleOf(tab)}`} onClick={() => attempt(closeTab(tab))}>
            <X aria-hidden />
          </button>
        </div>
      ))}
    </div>
  );
}
