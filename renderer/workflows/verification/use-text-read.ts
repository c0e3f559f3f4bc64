import { useEffect, useEffectEvent } from 'react';
import { MAX_TYPED_LENGTH } from '../../../core/cases/limits.ts';
import { resemblesZone } from '../../../core/passport/zone.ts';
import { host } from '../../shared/host/host.ts';

/** Hears a barcode from a reader that does not type. A passport's zone holds no file number. */
export function useTextRead(onText: (text: string) => void): void {
  const hear = useEffectEvent(onText);
  useEffect(
    () =>
      host.subscribe((event) => {
        if (event.kind === 'text-read' && !resemblesZone(event.text))
          hear(event.text.trim().slice(0, MAX_TYPED_LENGTH));
      }),
    [],
  );
}
