import { useEffect } from 'react';
import { resemblesZone } from '../../../../core/passport/zone.ts';
import { useHostEvents } from '../../../shared/host/use-host-events.ts';
import { listenToWedge } from './wedge.ts';

/** Hears a machine-readable zone that is pasted, typed by a reader or sent over HID. Keep `onZone` stable. */
export function useZones(onZone: (text: string) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;

    function onPaste(event: ClipboardEvent): void {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!resemblesZone(text.replaceAll(' ', ''))) return;
      event.preventDefault();
      onZone(text);
    }

    listenToWedge(onZone, signal);
    addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, [onZone]);
  useHostEvents((event) => {
    if (event.kind === 'text-read' && resemblesZone(event.text)) onZone(event.text);
  });
}
