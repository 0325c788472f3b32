// The lists under the text: its problems, or the references to a name.
import { CircleAlert, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../core/counting';
import type { Analysis, ReadRow } from '../../core/language/editing/analysis';
import { IconButton } from '../shared/controls';
import type { Checked } from './analyses';
import { goTo } from './code-editor';

const MOST_LISTED = 300;
/** Of a row's text, before the name. */
const CONTEXT_COLUMNS = 40;

interface PanelProps {
  readonly title: string;
  readonly total: number;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

function Panel({ title, total, onClose, children }: PanelProps): ReactNode {
  return (
    <section className="findings" aria-label={title}>
      <header className="row">
        <h3>{title}</h3>
        <span className="spacer" />
        <IconButton icon={X} label="Close the list" onClick={onClose} />
      </header>
      <div className="places fill">
        {children}
        {total > MOST_LISTED && <p className="hint">and {total - MOST_LISTED} more</p>}
      </div>
    </section>
  );
}

function LineNumber({ read: { row } }: { read: ReadRow }): ReactNode {
  return <code className="line-number">{row.kind === 'line' ? row.number : '?'}</code>;
}

export function Problems({ checked, onClose }: { checked: Checked; onClose: () => void }): ReactNode {
  const { analysis, problems } = checked;
  return (
    <Panel title="Problems" total={problems.length} onClose={onClose}>
      {problems.length === 0 && <p className="hint">None.</p>}
      {problems.slice(0, MOST_LISTED).map(({ index, start, severity, message }, position) => (
        <button key={position} onClick={() => goTo(index, { start, end: start })}>
          {severity === 'warning' ? <TriangleAlert className="caution" /> : <CircleAlert className="danger" />}
          <LineNumber read={analysis.rows[index]} />
          <span>{message}</span>
        </button>
      ))}
    </Panel>
  );
}

interface ReferencesProps {
  readonly analysis: Analysis;
  readonly name: string;
  readonly onClose: () => void;
}

export function References({ analysis, name, onClose }: ReferencesProps): ReactNode {
  const isLine = /^\d/.test(name);
  const places = analysis.placesOf(name).filter(({ occurrence }) => !isLine || occurrence.role !== 'defines');
  const title = `${count(places.length, 'reference')} to ${isLine ? 'line ' : ''}${name}`;
  return (
    <Panel title={title} total={places.length} onClose={onClose}>
      {places.slice(0, MOST_LISTED).map(({ index, occurrence }, position) => {
        const read = analysis.rows[index];
        const before = read.text.slice(0, occurrence.start).replace(/^\s*\d+ ?/, '');
        return (
          <button key={position} onClick={() => goTo(index, occurrence)}>
            <LineNumber read={read} />
            <span className="mono">
              {before.length > CONTEXT_COLUMNS ? `…${before.slice(-CONTEXT_COLUMNS)}` : before}
              <mark>{read.text.slice(occurrence.start, occurrence.end)}</mark>
              {read.text.slice(occurrence.end)}
            </span>
          </button>
        );
      })}
    </Panel>
  );
}
