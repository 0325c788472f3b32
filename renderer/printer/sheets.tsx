import { type CSSProperties, memo, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Paper } from '../../core/terminal/paper';

/** Wang's printers took narrow and wide paper. */
const PAPER_WIDTHS = [80, 132];
/** A reader this near the end is taken to be watching the printing. */
const NEAR_END_PX = 40;

/** `length` is there to tell a page that has grown, since its lines are changed in place. */
const Sheet = memo(function Sheet({ lines }: { lines: readonly string[]; length: number }): ReactNode {
  return <pre className="sheet">{lines.join('\n')}</pre>;
});

/** Fanfold paper, which follows the print head unless the reader has scrolled back. */
export function Sheets({ paper }: { paper: Paper }): ReactNode {
  const tray = useRef<HTMLDivElement>(null);
  const isWatching = useRef(true);
  useLayoutEffect(() => {
    if (isWatching.current) tray.current?.scrollTo({ top: tray.current.scrollHeight });
  });

  function onScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = tray.current!;
    isWatching.current = scrollHeight - scrollTop - clientHeight < NEAR_END_PX;
  }

  const columns = PAPER_WIDTHS.find((width) => width >= paper.width) ?? paper.width;
  const { pages } = paper;
  const shown = pages.at(-1)?.lines.join('') === '' && pages.length > 1 ? pages.slice(0, -1) : pages;
  return (
    <div className="tray fill" ref={tray} tabIndex={0} aria-label="Paper" onScroll={onScroll}>
      <div className="fanfold" style={{ '--columns': columns } as CSSProperties}>
        {shown.map(({ lines }, index) => (
          <Sheet key={index} lines={lines} length={lines.length * columns + (lines.at(-1)?.length ?? 0)} />
        ))}
      </div>
    </div>
  );
}
