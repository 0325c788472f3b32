import { UserError } from '../../core/user-error';
import { call, isDesktop } from './host';

export async function readClipboard(): Promise<string> {
  if (isDesktop) return call('desktop.readClipboard');
  try {
    return await navigator.clipboard.readText();
  } catch {
    throw new UserError("The browser would not hand over the clipboard. Use the browser's own Paste.");
  }
}

function copyByCommand(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener('copy', fill, { capture: true, once: true });
  document.execCommand('copy');
}

export async function writeClipboard(text: string): Promise<void> {
  // A page that `serve` hands to another computer is not a secure context, and has no clipboard object.
  if (navigator.clipboard) await navigator.clipboard.writeText(text);
  else copyByCommand(text);
}
