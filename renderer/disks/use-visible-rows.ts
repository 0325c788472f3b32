import { type RefObject, useLayoutEffect, useRef, useState } from 'react';

export const ROW_HEIGHT = 26;
const ROWS_BEYOND_VIEW = 10;

interface VisibleRows {
  /** For the element that scrolls. It has one heading row, which stays in place. */
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly first: number;
  readonly end: number;
  readonly rowsInView: number;
}

/** Which rows of a long list are worth rendering. It scrolls to the row `current` whenever that changes. */
export function useVisibleRows(count: number, current: number): VisibleRows {
  const ref = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const [rowsInView, setRowsInView] = useState(0);

  useLayoutEffect(() => {
    const scroller = ref.current!;
    const measure = (): void => {
      setTopRow(Math.floor(scroller.scrollTop / ROW_HEIGHT));
      setRowsInView(Math.floor(scroller.clientHeight / ROW_HEIGHT) - 1);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(scroller);
    scroller.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', measure);
    };
  }, []);

  useLayoutEffect(() => {
    if (current < 0) return;
    const scroller = ref.current!;
    const top = current * ROW_HEIGHT;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + 2 * ROW_HEIGHT - scroller.clientHeight));
  }, [current]);

  const first = Math.max(0, Math.min(topRow, count - rowsInView) - ROWS_BEYOND_VIEW);
  return { ref, first, end: Math.min(count, first + rowsInView + 2 * ROWS_BEYOND_VIEW), rowsInView };
}
