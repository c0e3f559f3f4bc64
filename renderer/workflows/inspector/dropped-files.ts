import { tagAt } from '../../../core/nist/tagged-record.ts';
import { goTo, useRoute } from '../../shared/route.ts';
import { useStation } from '../../shared/station/store.ts';
import { readFile } from '../../shared/ui/read-file.ts';
import { closeFile, inspect } from './store.ts';

/** Enough for the first tag. */
const HEAD_BYTES = 32;

/** An image that misses its target must not take the officer away from a case. */
async function takeDropped(file: File): Promise<void> {
  const head = await readFile(file.slice(0, HEAD_BYTES));
  const isPacket = head.ok && tagAt(head.value, 0)?.type === 1;
  const { state, recoveryKey } = useStation.getState();
  if (state?.phase !== 'signed-in' || recoveryKey) return;
  if (!isPacket && useRoute.getState().page !== 'inspector') return;
  goTo({ page: 'inspector' });
  await inspect(file);
}

export function inspectDroppedFiles(): void {
  addEventListener('drop', ({ target, dataTransfer }) => {
    const file = dataTransfer?.files[0];
    const isTaken = target instanceof Element && target.closest('.drop-area, input[type=file]');
    if (file && !isTaken && !document.querySelector('dialog[open]')) void takeDropped(file);
  });
  useStation.subscribe(({ state }) => {
    if (state?.phase !== 'signed-in') closeFile();
  });
}
