import { MAX_TYPED_LENGTH } from '../../../core/cases/limits.ts';
import { resemblesZone } from '../../../core/passport/zone.ts';
import { useHostEvents } from '../../shared/host/use-host-events.ts';

/** Hears a barcode from a reader that does not type. A passport's zone holds no file number. */
export function useTextRead(onText: (text: string) => void): void {
  useHostEvents((event) => {
    if (event.kind === 'text-read' && !resemblesZone(event.text))
      onText(event.text.trim().slice(0, MAX_TYPED_LENGTH));
  });
}
