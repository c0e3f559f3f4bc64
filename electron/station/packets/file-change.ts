// What is checked of an amendment or a purge against the enrolments that this station and its server hold.

import { traitsOf } from '../../../core/case-types.ts';
import type { Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import {
  isOnFile,
  knownFile,
  withAgencyFile,
  type KnownFile,
} from '../../../core/cases/dialogue/known-file.ts';
import { bareNumber, isSameNumber } from '../../../core/cases/dialogue/mismatch.ts';
import { dcnOnFile, fileNumberOf } from '../../../core/cases/dialogue/replies.ts';
import { fieldsToSend, purgesOneSubmission } from '../../../core/cases/editing/amendment.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { ModeStore } from '../outbox/mode-store.ts';
import type { LookUp } from './look-up.ts';

export interface Enrolments extends Pick<ModeStore, 'cases' | 'numberIndex' | 'turns'> {
  readonly isOwn: (caseId: string) => boolean;
}

/** The number index names only enrolments, so waiting for their turns from a purge's own cannot deadlock. */
async function readEach(
  { cases, turns }: Enrolments,
  ids: readonly string[],
): Promise<{ records: Case[]; unreadable: number }> {
  const reads = await Promise.all([...new Set(ids)].map((id) => turns.take(id, () => cases.read(id))));
  return {
    records: reads.flatMap((read) => (read.ok && read.value ? read.value : [])),
    // An older copy may lack the result that put it on this file.
    unreadable: reads.filter((read) => !read.ok || (read.value && statusOf(read.value) === 'outdated'))
      .length,
  };
}

export async function readKnownFile(
  enrolments: Enrolments,
  fileNumber: string,
  begunFrom?: string,
): Promise<KnownFile> {
  const ids = await enrolments.numberIndex.find('file', fileNumber);
  const { records, unreadable } = await readEach(enrolments, begunFrom ? [begunFrom, ...ids] : ids);
  const onFile = records.filter((record) => isOnFile(record, fileNumber));
  const own = onFile.filter(({ id }) => enrolments.isOwn(id));
  const otherAgencies = onFile.filter((record) => !own.includes(record));
  return knownFile(fileNumber, { own, otherAgencies, unreadable });
}

/** Says whether it takes a supervisor, whatever the agency's own rule. */
export async function checkFileChange(
  enrolments: Enrolments,
  lookUp: LookUp,
  { id, draft }: Case,
  retypedFileNumber = '',
): Promise<Result<{ isInDoubt: boolean }>> {
  const { IID, DCR } = fieldsToSend(draft);
  const [fileNumber, dcr] = [IID?.[0]?.[0] ?? '', DCR?.[0]?.[0] ?? ''];
  if (dcr && (await isOnAnotherFile(enrolments, lookUp, dcr, fileNumber)))
    return fail('purge.dcn-on-other-file');
  if (traitsOf(draft.type).fileChange !== 'purge' || purgesOneSubmission(draft))
    return ok({ isInDoubt: false });

  const begunFrom = draft.about?.caseId === id ? undefined : draft.about?.caseId;
  const known = await readKnownFile(enrolments, fileNumber, begunFrom);
  const found = await lookUp({ number: fileNumber, kind: 'file' });
  // A server that cannot be asked may know of someone else on the file.
  const isInDoubt = !found.ok || withAgencyFile(known, found.value?.files[0]).isInDoubt;
  const isRetyped = bareNumber(retypedFileNumber) === bareNumber(fileNumber);
  return isInDoubt && !isRetyped ? fail('purge.not-retyped') : ok({ isInDoubt });
}

async function isOnAnotherFile(
  enrolments: Enrolments,
  lookUp: LookUp,
  dcr: string,
  fileNumber: string,
): Promise<boolean> {
  const { records } = await readEach(enrolments, await enrolments.numberIndex.find('dcn', dcr));
  const named = records.filter(
    (record) => fileNumberOf(record) && bareNumber(dcnOnFile(record) ?? '') === bareNumber(dcr),
  );
  if (named.length > 0) return !named.some((record) => isOnFile(record, fileNumber));
  // With no answer it may go, since the RCMP rejects a DCN that is not on the file.
  const found = await lookUp({ number: dcr, kind: 'dcn' });
  const files = (found.ok && found.value?.files) || [];
  return files.length > 0 && !files.some((file) => isSameNumber(file.fileNumber, fileNumber));
}
