import type { Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import type { Transaction } from '../../../core/nist/transaction.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { storedPacket, type AttachmentStore } from './attachment-store.ts';
import type { CaseStore } from './case-store.ts';

/** A case that may still change, or undefined for one that has not been opened. */
export async function readEditable(cases: CaseStore, caseId: string): Promise<Result<Case | undefined>> {
  const record = await cases.read(caseId);
  return record.ok && record.value && statusOf(record.value) !== 'draft' ? fail('host.case-built') : record;
}

export async function readExisting(cases: CaseStore, caseId: string): Promise<Result<Case>> {
  const record = await cases.read(caseId);
  if (!record.ok) return record;
  return record.value ? ok(record.value) : fail('host.no-such-case');
}

export async function storedTransaction(
  attachments: AttachmentStore,
  caseId: string,
  tcn: string,
): Promise<Result<Transaction>> {
  const bytes = await storedPacket(attachments, caseId, tcn);
  return bytes.ok ? readTransaction(bytes.value) : bytes;
}
