import { create } from 'zustand';
import { MAX_TRANSACTION_BYTES, readUntilDamage, type Reading } from '../../../core/nist/read.ts';
import { problem, type Problem } from '../../../core/result.ts';
import { readFile } from '../../shared/ui/read-file.ts';

export interface Inspected extends Reading {
  readonly id: string;
  readonly name: string;
}

/** Held in this page's memory only, and only while its operator is at work. */
export const useInspected = create<{ file?: Inspected; isReading?: boolean }>(() => ({}));

/** The file last asked for. One that is slower to read must not take its place. */
let wanted: File | undefined;

/** The file that was open before stays open. */
export function cancelReading(): void {
  wanted = undefined;
  useInspected.setState({ isReading: false });
}

export function closeFile(): void {
  cancelReading();
  useInspected.setState({ file: undefined });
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
