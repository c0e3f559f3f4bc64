import type { i18n } from 'i18next';
import type { Case } from '../../../core/cases/case.ts';
import { rejectedTcns, type Rejected } from '../../../core/cases/review/corrections.ts';
import { LANGUAGES } from '../../../core/language.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { createTranslator } from '../../../locales/index.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import { storedTransaction } from '../vault/read-case.ts';

/** What `withCorrections` needs of a case. If a packet cannot be read, the officer must say what was corrected. */
export async function readRejected(attachments: AttachmentStore, record: Case): Promise<Rejected> {
  const packets = new Map<string, Transaction>();
  for (const tcn of rejectedTcns(record)) {
    const packet = await storedTransaction(attachments, record.id, tcn);
    if (packet.ok) packets.set(tcn, packet.value);
  }
  let translator: i18n | undefined;
  const namesOf = (label: string): string[] =>
    LANGUAGES.map((lng) => (translator ??= createTranslator(lng)).t(label, { lng }));
  return { record, packets, namesOf };
}
