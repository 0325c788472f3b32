import { useEffect, useEffectEvent } from 'react';
import type { Keystroke } from '../../core/terminal/pc-keys';
import { isDialogOpen } from '../shared/dialogs';
import { isShortcut } from '../shared/menus';
import { attempt } from '../shared/toasts';
import { copyText, paste } from './actions';
import type { Display } from './display';
import { strokeOf } from './key-map';

function belongsToScreen({ target }: Event): boolean {
  return !isDialogOpen() && !(target instanceof Element && target.closest('.menu, .menu-bar'));
}

interface Keyboard {
  readonly terminal: number;
  readonly display: Display | undefined;
  readonly capitals: boolean;
  readonly onStroke: (stroke: Keystroke) => void;
}

/** Gives the terminal what is typed or pasted anywhere in the window, but for its menus and dialogs. */
export function useKeyboard({ terminal, display, capitals, onStroke }: Keyboard): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const stroke = belongsToScreen(event) && strokeOf(event, capitals);
    if (!stroke || !display) return;
    event.preventDefault();
    event.stopPropagation();
    if (display.hasSelection && isShortcut(event, 'Ctrl+C')) void attempt(copyText(display));
    else onStroke(stroke);
    display.clearSelection();
    display.focus();
  });

  const onPaste = useEffectEvent((event: ClipboardEvent) => {
    if (!belongsToScreen(event)) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(paste(terminal, event.clipboardData?.getData('text/plain') ?? ''));
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    document.addEventListener('keydown', (event) => onKey(event), options);
    document.addEventListener('paste', (event) => onPaste(event), options);
    return () => listening.abort();
  }, []);
}
