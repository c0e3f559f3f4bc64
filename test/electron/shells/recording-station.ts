import type { HostEvent } from '../../../core/host.ts';
import { ok } from '../../../core/result.ts';
import type { Station } from '../../../electron/station/station.ts';

/** Stands in for a station, so that a shell is tested alone: it answers each call with the call itself. */
export function recordingStation() {
  const operations: string[] = [];
  const listeners = new Set<(event: HostEvent) => void>();
  const station: Station = {
    call(operation, request) {
      operations.push(operation);
      return Promise.resolve(ok({ operation, request }));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    pageLeft: () => void operations.push('page left'),
    close: () => Promise.resolve(),
  };
  return {
    station,
    operations,
    emit: (event: HostEvent) => listeners.forEach((listener) => listener(event)),
  };
}
