import type { Station } from '../../station/station.ts';

/** Holds up quitting, logging off and shutting down until the station has closed. */
export function closeBeforeEnding(
  app: Electron.App,
  powerMonitor: Electron.PowerMonitor,
  station: Pick<Station, 'close'>,
): void {
  let closing: Promise<void> | undefined;
  // Every time, so that a second request cannot cut short a packet that is leaving.
  function closeFirst(ending?: Pick<Electron.Event, 'preventDefault'>): void {
    ending?.preventDefault();
    closing ??= station.close().finally(() => app.exit());
  }
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', closeFirst);
  // Linux and macOS. The event is passed, although Electron's types leave it out.
  powerMonitor.on('shutdown', closeFirst);
  // Windows tells only the window, and may end the process as soon as 'session-end' returns.
  app.on('browser-window-created', (_event, window) => {
    window.on('query-session-end', closeFirst);
    window.on('session-end', () => closeFirst());
  });
}
