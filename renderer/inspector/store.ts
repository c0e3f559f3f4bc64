import { create } from 'zustand';
import { MAX_TRANSACTION_BYTES, readUntilDamage, type Reading } from '../../core/nist/read.ts';
import { tagAt } from '../../core/nist/tagged-record.ts';
import { problem, type Problem } from '../../core/result.ts';
import { goTo, useRoute } from '../app/route.ts';
import { useStation } from '../station/store.ts';
import { readFile } from '../ui/read-file.ts';

export interface Inspected extends Reading {
  readonly id: string;
  readonly name: string;
}

/** Held in this page's memory only, and only while its operator is at work. */
export const useInspected = create<{ file?: Inspected; isReading?: boolean }>(() => ({}));

/** The file last asked for. One that is slower to read must not take its place. */
let wanted: File | undefined;

export function closeFile(): void {
  wanted = undefined;
  useInspected.setState({ file: undefined, isReading: false });
}

const refused = (damage: Problem): Reading => ({ transaction: { records: [] }, damage });

async function read(file: File): Promise<Reading> {
  if (file.size > MAX_TRANSACTION_BYTES)
    return refused(problem('nist.too-large', { megabytes: MAX_TRANSACTION_BYTES / 2 ** 20 }));
  const bytes = await readFile(file);
  return bytes.ok ? readUntilDamage(bytes.value) : refused(bytes.error);
}

export async function inspect(file: File): Promise<void> {
  wanted = file;
  useInspected.setState({ isReading: true });
  const reading = await read(file);
  if (wanted === file)
    useInspected.setState({
      file: { ...reading, id: crypto.randomUUID(), name: file.name },
      isReading: false,
    });
}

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
