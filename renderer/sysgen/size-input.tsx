import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { LEAST_PAGES, PAGES_PER_KB } from '../../core/partitions/banks';

const SIZE = /^\d{0,3}([.,]\d{0,2})?$/;
const PAGE_KB = 1 / PAGES_PER_KB;
const DIRECTIONS: Readonly<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

const sizeIn = (text: string): number => Number(text.replace(',', '.'));

interface SizeInputProps {
  readonly label: string;
  readonly sizeKb: number;
  readonly isInvalid: boolean;
  readonly onChange: (sizeKb: number) => void;
}

/** Takes effect at each key, so that an impossible size is marked as it is typed. */
export function SizeInput({ label, sizeKb, isInvalid, onChange }: SizeInputProps): ReactNode {
  // What was typed is shown for as long as the size is the one that it left.
  const [typed, setTyped] = useState<{ text: string; sizeKb: number }>();

  function type(text: string): void {
    if (!SIZE.test(text)) return;
    const size = sizeIn(text) || sizeKb;
    setTyped({ text, sizeKb: size });
    onChange(size);
  }

  function step(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    setTyped(undefined);
    const pages = Math.round(sizeKb * PAGES_PER_KB) + direction * (event.shiftKey ? 1 : PAGES_PER_KB);
    onChange(Math.max(LEAST_PAGES, pages) * PAGE_KB);
  }

  return (
    <input
      className="size-input"
      role="spinbutton"
      inputMode="decimal"
      aria-label={label}
      aria-valuenow={sizeKb}
      aria-invalid={isInvalid}
      title="↑ and ↓ change it by 1 KB; with Shift, by 0.25 KB"
      value={typed?.sizeKb === sizeKb ? typed.text : sizeKb}
      onChange={({ target }) => type(target.value)}
      onKeyDown={step}
      onBlur={() => setTyped(undefined)}
    />
  );
}
