import { join } from 'node:path';
import { readUntilDamage } from '../core/nist/read.ts';
import { textAt } from '../core/nist/transaction.ts';
import { createAtomically, makeFolder, readIfPresent } from '../services/disk/files.ts';

/** TCR, the reply's own TCN and its type: names that sort in order, and say nothing of the person. */
export const NAME_TAGS = ['1.010', '1.009', '1.004'];
const PLAIN = [/^\d{1,40}$/, /^[A-Z]{0,4}\d[\dA-Z]{0,39}$/, /^[A-Z]{3,4}$/];

interface SavedReply {
  readonly output: string;
  readonly tcr: string | null;
  readonly type: string | null;
}

/** Flushes a reply to disk under a name that no other has. One that is there already is not written twice. */
export async function saveReply(folder: string, bytes: Uint8Array): Promise<SavedReply> {
  const { transaction } = readUntilDamage(bytes);
  // A reply may hold anything, so a value that is not of its field's form stays out of the name.
  const parts = NAME_TAGS.map(
    (tag, index) => PLAIN[index]!.exec(textAt(transaction, tag)?.trim() ?? '')?.[0],
  );
  const name = parts.map((part) => part ?? 'unknown').join('-');
  await makeFolder(folder);
  for (let copy = 1; ; copy++) {
    const output = join(folder, `${name}${copy > 1 ? `-${copy}` : ''}.nist`);
    if ((await createAtomically(output, bytes)) || (await readIfPresent(output))?.equals(bytes))
      return { output, tcr: parts[0] ?? null, type: parts[2] ?? null };
  }
}
