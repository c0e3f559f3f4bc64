import { create } from 'zustand';
import { MAX_TRANSACTION_BYTES, readUntilDamage, type Reading } from '../../../core/nist/read.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { readFile } from '../../shared/ui/read-file.ts';

export interface Inspected extends Reading {
  readonly id: string;
  readonly name: string;
}

interface Inspector {
  file?: Inspected;
  /** The file last asked for, while it is being read. An earlier one that is slower to read is dropped. */
  pending?: File;
}

/** Kept only in this page's memory, and emptied on locking or signing out. */
export const useInspected = create<Inspector>(() => ({}));

/** The file that was open before stays open. */
export function cancelReading(): void {
  useInspected.setState({ pending: undefined });
}

export function closeFile(): void {
  useInspected.setState({}, true);
}

const refused = (damage: Problem): Reading => ({ transaction: { records: [] }, damage });

async function read(file: File): Promise<Reading> {
  if (file.size > MAX_TRANSACTION_BYTES)
    return refused(problem('nist.too-large', { megabytes: MAX_TRANSACTION_BYTES / 2 ** 20 }));
  const bytes = await readFile(file);
  return bytes.ok ? readUntilDamage(bytes.value) : refused(bytes.error);
}

export async function inspect(file: File): Promise<void> {
  useInspected.setState({ pending: file });
  const reading = await read(file);
  if (useInspected.getState().pending === file)
    useInspected.setState({
      file: { ...reading, id: crypto.randomUUID(), name: file.name },
      pending: undefined,
    });
}
