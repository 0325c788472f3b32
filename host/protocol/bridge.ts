import type { HostMessage, ViewMessage } from './messages';

export const IPC_CHANNEL = 'mvp2200';

/** All that the desktop app's preload script gives a page, as `window.mvp2200`. */
export interface DesktopBridge {
  send(message: ViewMessage): void;
  listen(listener: (message: HostMessage) => void): void;
  /** The path of a dropped file, or '' if it is not on disk. */
  pathOf(file: File): string;
}
