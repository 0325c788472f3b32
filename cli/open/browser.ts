import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };

/** False over a plain ssh connection, and in a container. */
export function hasScreen(): boolean {
  return process.platform in OPENERS || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Uses the program that BROWSER names, or the system's. A failure is no loss, since the link has been printed. */
export function openBrowser(link: string): void {
  const opener = process.env.BROWSER || (hasScreen() && (OPENERS[process.platform] ?? 'xdg-open'));
  if (!opener) return;
  spawn(opener, [link], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}
