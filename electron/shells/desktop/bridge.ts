import type { Dialogs } from '../../../core/dialogs.ts';
import type { Host, HostEvent, Operation } from '../../../core/host.ts';
import { fail } from '../../../core/result.ts';
import { hostFrom } from '../../../core/wire.ts';
import { channelOf, dialogChannelOf, EVENT_CHANNEL } from './channels.ts';

type IpcListener = (ipcEvent: unknown, event: HostEvent) => void;

/** The part of Electron's `ipcRenderer` that the bridge needs. */
interface Ipc {
  invoke(channel: string, request: unknown): Promise<unknown>;
  on(channel: string, listener: IpcListener): unknown;
  off(channel: string, listener: IpcListener): unknown;
}

type Answer = Awaited<ReturnType<Host[Operation]>>;

type Message = Parameters<Host[Operation]>[0] | Answer | HostEvent;

/** What is left of a value after a structured clone, which carries no function, method or symbol. */
type Cloned<T> = T extends symbol | ((...args: never[]) => unknown)
  ? never
  : T extends Uint8Array
    ? T
    : T extends object
      ? { [Key in keyof T]: Cloned<T[Key]> }
      : T;

/** The bridge stops compiling if any request, answer or event could not cross it whole. */
type Bridge = [Message] extends [Cloned<Message>] ? Host : never;

export function createBridge(ipc: Ipc): Bridge {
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

export function createDialogs(ipc: Pick<Ipc, 'invoke'>): Dialogs {
  const ask = <Value>(name: keyof Dialogs, request: unknown, ifUnanswered: Value): Promise<Value> =>
    (ipc.invoke(dialogChannelOf(name), request) as Promise<Value>).catch(() => ifUnanswered);
  return {
    choosePath: (wanted) => ask('choosePath', wanted, null),
    chooseDestination: (file) => ask('chooseDestination', file, null),
    save: (file) => ask('save', file, false),
  };
}
