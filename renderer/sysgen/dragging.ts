import { type PointerEvent as ReactPointerEvent, useState } from 'react';
import { PAGES_PER_BANK } from '../../core/partitions/banks';
import type { Draft } from './draft';
import { type Gesture, type Outcome, outcomeOf, type Pointer } from './gestures';

/** A press that moves less than this many pixels is a click. */
const SLOP = 4;

interface Drag extends Outcome {
  readonly gesture: Gesture;
  readonly x: number;
  readonly y: number;
}

export type StartDrag = (event: ReactPointerEvent, gesture: Gesture) => void;

type Point = Pick<PointerEvent, 'clientX' | 'clientY' | 'shiftKey'>;

const boxesOf = (selector: string): DOMRect[] =>
  Array.from(document.querySelectorAll(selector), (element) => element.getBoundingClientRect());

function holds({ left, right, top, bottom }: DOMRect, { clientX, clientY }: Point, margin: number): boolean {
  return clientX >= left - margin && clientX <= right + margin && clientY >= top - margin && clientY <= bottom + margin;
}

/** Measures the map once, so that a column which comes or goes during a drag does not move the targets. */
export function measureMap(): (point: Point) => Pointer {
  const banks = boxesOf('.bank');
  const [bin] = boxesOf('.bin');
  return (point) => {
    const bank = banks.findIndex((box) => holds(box, point, SLOP));
    return {
      bank: bank < 0 ? undefined : bank,
      page: ((point.clientY - banks[0].top) / banks[0].height) * PAGES_PER_BANK,
      overBin: holds(bin, point, SLOP),
      fine: point.shiftKey,
    };
  };
}

/** Follows one drag at a time. Nothing changes until the button is let go; Escape calls it off. */
export function useDragging({ config, arrange }: Draft): [Drag | undefined, StartDrag] {
  const [drag, setDrag] = useState<Drag>();

  function start({ button, clientX, clientY }: ReactPointerEvent, gesture: Gesture): void {
    if (button !== 0) return;
    const pointerAt = measureMap();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    let latest: Drag | undefined;

    function follow(event: PointerEvent): void {
      if (!latest && Math.hypot(event.clientX - clientX, event.clientY - clientY) < SLOP) return;
      latest = { ...outcomeOf(config, gesture, pointerAt(event)), gesture, x: event.clientX, y: event.clientY };
      setDrag(latest);
    }

    function finish(result?: Outcome['result']): void {
      listening.abort();
      setDrag(undefined);
      if (result) arrange(result);
    }

    window.addEventListener('pointermove', follow, options);
    window.addEventListener('pointerup', () => finish(latest?.result), options);
    window.addEventListener('pointercancel', () => finish(), options);
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && finish(), options);
  }

  return [drag, start];
}
