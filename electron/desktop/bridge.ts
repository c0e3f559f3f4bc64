import type { Host, HostEvent } from '../../core/host.ts';
import { fail } from '../../core/result.ts';
import { hostFrom } from '../../core/wire.ts';
import { channelOf, EVENT_CHANNEL } from './channels.ts';

type IpcListener = (ipcEvent: unknown, event: HostEvent) => void;

/** The part of Electron's `ipcRenderer` that the bridge needs. */
interface Ipc {
  invoke(channel: string, request: unknown): Promise<unknown>;
  on(channel: string, listener: IpcListener): unknown;
  off(channel: string, listener: IpcListener): unknown;
}

export function createBridge(ipc: Ipc): Host {
  return hostFrom(
    (operation, request) => ipc.invoke(channelOf(operation), request).catch(() => fail('host.disconnected')),
    (listener) => {
      // Electron's own event would hand the page the whole of ipcRenderer.
      const forward: IpcListener = (_ipcEvent, event) => listener(event);
      ipc.on(EVENT_CHANNEL, forward);
      return () => void ipc.off(EVENT_CHANNEL, forward);
    },
  );
}
