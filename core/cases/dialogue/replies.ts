// What replies mean for their cases. Reading is lenient: a reply is never refused for its content.

import { type FieldValue, type Transaction, transactionTypeOf, valueAt } from '../../nist/transaction.ts';
import { BIOGRAPHIC_AMENDMENT, TEMPORARY_RESIDENT_FILE } from '../../profiles/rcmp/tables.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { BIOGRAPHIC } from '../../profiles/rcmp/type-2.ts';
import type { Settings } from '../../station/settings.ts';
import { eventsOf, latestPacket, type Case } from '../case.ts';
import type { Draft } from '../draft.ts';
import type { EventOf } from '../events.ts';
import { identityOf } from '../identity.ts';
import type { ReplySummary, Search } from '../reply-summary.ts';
import { currentReplies, isAnswer, isRejection } from './dialogue.ts';

const GRAVEST_FIRST = ['I', 'U', 'N'];

const tidy = (text = ''): string => text.trim().toUpperCase();

/** Tables 5-6 and C-1 agree on these items of 2.8953. */
function searchIn(items: readonly string[]): Search {
  const [fileType = '', result = '', fileNumber = ''] = items.map((item) => tidy(item));
  const identity = identityOf(items.slice(3, 8), items[8], items[9]);
  return { fileType: fileType.padStart(2, '0'), result, fileNumber, identity };
}

export function summariseReply(transaction: Transaction): ReplySummary {
  const rowsOf = ({ tag }: { tag: string }): FieldValue => valueAt(transaction, tag);
  const firstOf = (field: { tag: string }, item = 0): string => tidy(rowsOf(field)[0]?.[item]);

  const type = tidy(transactionTypeOf(transaction));
  const searches = rowsOf(FIELDS.IDI).map(searchIn);
  const gravest = GRAVEST_FIRST.find((code) => searches.some((search) => search.result === code));
  const result = type === 'SRE' ? gravest : firstOf(FIELDS.VSR);
  const [action, narrative] = [FIELDS.ACN, FIELDS.NMG].map((field) => rowsOf(field).flat().join('\n').trim());
  const enrolled = searches.find(
    (search) => search.fileType === TEMPORARY_RESIDENT_FILE && search.fileNumber,
  );
  const fileNumber = enrolled?.fileNumber ?? (firstOf(FIELDS.IID) || firstOf(FIELDS.AFN, 1));
  const retentionEnd = firstOf(FIELDS.RDA);
  return {
    type,
    isForeign: firstOf(FIELDS.RRES) === 'N',
    errors: rowsOf(FIELDS.EMSG).map(([code = '', message = '']) => ({ code: code.trim(), message })),
    ...(result && { result }),
    ...(type === 'SRE' && { searches, ...(action && { action }), ...(narrative && { narrative }) }),
    ...(fileNumber && { fileNumber }),
    ...(retentionEnd && { retentionEnd }),
  };
}

/** The latest packet's, if it has any. An SRE has enrolled the applicant, even if its packet was since replaced. */
function resultsOf(record: Pick<Case, 'events'>): EventOf<'reply'>[] {
  const answers = eventsOf(record, 'reply').filter(({ summary }) => isAnswer(summary));
  const current = answers.filter(({ tcn }) => tcn === latestPacket(record)?.tcn);
  return current.length > 0 ? current : answers.filter(({ summary }) => summary.type === 'SRE');
}

/** A verification's answer. Should there be several that disagree, it is never the match. */
export function verificationAnswer(record: Pick<Case, 'events'>): ReplySummary | undefined {
  const answers = currentReplies(record).filter(isAnswer);
  return answers.findLast(({ result }) => result !== 'I') ?? answers[0];
}

/** The DCN that the RCMP knows an enrolment by. */
export function dcnOnFile(record: Pick<Case, 'events'>): string | undefined {
  const answered = resultsOf(record).at(-1)?.tcn;
  return (eventsOf(record, 'packet-built').find(({ tcn }) => tcn === answered) ?? latestPacket(record))?.dcn;
}

/** The file number that the RCMP gave, or else the one that the submission asks about. */
export function fileNumberOf(record: Pick<Case, 'events' | 'draft'>): string | undefined {
  const { IID, AFN } = record.draft.fields;
  const given = resultsOf(record).findLast(({ summary }) => summary.fileNumber)?.summary;
  return given?.fileNumber ?? (tidy(IID?.[0]?.[0] ?? AFN?.[0]?.[1]) || undefined);
}

/** As CCYYMMDD. */
export function retentionEndOf(record: Pick<Case, 'events'>): string | undefined {
  const amended = eventsOf(record, 'amended').findLast(({ fields }) => fields.RDA);
  const given = resultsOf(record).findLast(({ summary }) => summary.retentionEnd)?.summary;
  return amended?.fields.RDA?.[0]?.[0]?.replaceAll(/\D/g, '') ?? given?.retentionEnd;
}

/** The details as the RCMP now has them: the draft's, with each amendment applied. */
export function currentFields(record: Pick<Case, 'events' | 'draft'>): Draft['fields'] {
  const layers = [record.draft, ...eventsOf(record, 'amended')];
  const merged = Object.fromEntries(layers.flatMap(({ fields }) => Object.entries(fields)));
  return Object.fromEntries(Object.entries(merged).filter(([, value]) => value.length > 0));
}

/** What an accepted IMA changes on an enrolment. */
export function amendedFields({ fields }: Draft): Draft['fields'] {
  const mnemonics = Number(fields.AMR?.[0]?.[0]) === Number(BIOGRAPHIC_AMENDMENT) ? BIOGRAPHIC : ['RDA'];
  return Object.fromEntries(mnemonics.map((mnemonic) => [mnemonic, fields[mnemonic] ?? []]));
}

export function isPurged(record: Pick<Case, 'events'>): boolean {
  return eventsOf(record, 'purged').length > 0;
}

/** Whether a rejected case goes again under its DCN: only after a Canadian ERRT, and no duplicate (ICD 2.2.5). */
export function keepsDcn(
  record: Pick<Case, 'events'>,
  { duplicateDcnCodes }: Pick<Settings, 'duplicateDcnCodes'>,
  isDcnDuplicate: boolean,
): boolean {
  const rejections = currentReplies(record).filter(isRejection);
  const codes = rejections.flatMap(({ errors }) => errors.map(({ code }) => tidy(code)));
  const isDuplicate = isDcnDuplicate || duplicateDcnCodes.some((code) => codes.includes(tidy(code)));
  return latestPacket(record)?.dcn !== undefined && rejections.length > 0 && !isDuplicate;
}
