// Whose an immigration file is, as far as this station knows. A match puts an enrolment on someone's existing file.

import { traitsOf } from '../../case-types.ts';
import { TEMPORARY_RESIDENT_FILE } from '../../profiles/rcmp/tables.ts';
import { eventsOf, type Case } from '../case.ts';
import type { Draft } from '../draft.ts';
import { identityIn, isAnotherIdentity, type Identity } from '../identity.ts';
import type { ReplySummary } from '../reply-summary.ts';
import { isSameNumber } from './mismatch.ts';
import { currentFields, dcnOnFile, isPurged, retentionEndOf } from './replies.ts';

export interface EnrolmentOnFile {
  readonly caseId: string;
  readonly dcn?: string;
  /** As amended, with the file's retention date. */
  readonly fields: Draft['fields'];
  /** Before any amendment. */
  readonly sent: Identity;
  readonly isPurged: boolean;
}

export interface KnownFile {
  /** Whom the RCMP said that the file is about, when prints matched it. The latest is first. */
  readonly returned: readonly Identity[];
  /** Those of the operator's agency. */
  readonly enrolments: readonly EnrolmentOnFile[];
  /** How many more this station holds, that are another agency's or cannot be read. */
  readonly unseen: number;
  /** It is, or may be, about someone besides the person whom an officer would take it for. */
  readonly isInDoubt: boolean;
}

interface Holdings {
  readonly own: readonly Case[];
  readonly otherAgencies: readonly Case[];
  readonly unreadable: number;
}

/** Prints may match more than one temporary-resident file, and the enrolment then concerns each. */
export function fileNumbersIn({ fileNumber, searches = [] }: ReplySummary): string[] {
  const searched = searches.filter(({ fileType }) => fileType === TEMPORARY_RESIDENT_FILE);
  return [...new Set([fileNumber ?? '', ...searched.map((search) => search.fileNumber)])].filter(Boolean);
}

export function isOnFile(record: Case, fileNumber: string): boolean {
  const numbers = eventsOf(record, 'reply').flatMap(({ summary }) => fileNumbersIn(summary));
  return traitsOf(record.draft.type).enrols && numbers.some((each) => isSameNumber(each, fileNumber));
}

function returnedTo(records: readonly Case[], fileNumber: string): Identity[] {
  const replies = records.flatMap((record) => eventsOf(record, 'reply'));
  const matches = replies
    .toSorted((a, b) => b.at.localeCompare(a.at))
    .flatMap(({ summary }) => summary.searches ?? [])
    .filter(
      (search) =>
        search.result === 'I' &&
        search.fileType === TEMPORARY_RESIDENT_FILE &&
        isSameNumber(search.fileNumber, fileNumber),
    );
  return [...new Map(matches.map(({ identity }) => [JSON.stringify(identity), identity])).values()];
}

function enrolmentOf(record: Case): EnrolmentOnFile {
  const end = retentionEndOf(record);
  const fields = { ...currentFields(record), ...(end && { RDA: [[end]] }) };
  return {
    caseId: record.id,
    dcn: dcnOnFile(record),
    fields,
    sent: identityIn(record.draft.fields),
    isPurged: isPurged(record),
  };
}

/** A purged enrolment counts too: once it has gone, all that is left of the file is the other person's. */
export function knownFile(fileNumber: string, { own, otherAgencies, unreadable }: Holdings): KnownFile {
  const all = [...own, ...otherAgencies];
  const people = [...returnedTo(all, fileNumber), ...all.map((record) => identityIn(currentFields(record)))];
  const isUnknown = unreadable > 0 || people.some(({ surname }) => !surname);
  return {
    returned: returnedTo(own, fileNumber),
    enrolments: own.map(enrolmentOf),
    unseen: otherAgencies.length + unreadable,
    isInDoubt: isUnknown || people.some((one) => people.some((other) => isAnotherIdentity(one, other))),
  };
}

export function enrolmentWithDcn({ enrolments }: KnownFile, dcn: string): EnrolmentOnFile | undefined {
  return enrolments.find((each) => each.dcn && isSameNumber(each.dcn, dcn));
}
