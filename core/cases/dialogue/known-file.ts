// Whose an immigration file is, as far as this station knows. A match puts an enrolment on someone's existing file.

import { traitsOf } from '../../case-types.ts';
import { TEMPORARY_RESIDENT_FILE } from '../../profiles/rcmp/tables.ts';
import { eventsOf, type Case } from '../case.ts';
import type { Draft } from '../draft.ts';
import { IDENTITY_PARTS, identityIn, isAnotherIdentity, type Identity } from '../identity.ts';
import type { ReplySummary } from '../reply-summary.ts';
import type { AgencyFile } from './look-up.ts';
import { isSameNumber } from './mismatch.ts';
import { currentFields, dcnOnFile, isPurged, retentionEndOf } from './replies.ts';

export interface EnrolmentOnFile {
  /** Absent if only the agency's server holds it. */
  readonly caseId?: string;
  /** Where and when it was sent, for one that only the agency's server holds. */
  readonly station?: string;
  readonly at?: string;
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

/** Whom a result says that a file is about, if the prints matched it. */
export function returnedIn({ searches = [] }: ReplySummary, fileNumber: string): Identity[] {
  const matches = searches.filter(
    ({ result, fileType }) => result === 'I' && fileType === TEMPORARY_RESIDENT_FILE,
  );
  return matches
    .filter((search) => isSameNumber(search.fileNumber, fileNumber))
    .map(({ identity }) => identity);
}

function returnedTo(records: readonly Case[], fileNumber: string): Identity[] {
  const replies = records.flatMap((record) => eventsOf(record, 'reply'));
  const latestFirst = replies.toSorted((a, b) => b.at.localeCompare(a.at));
  return distinct(latestFirst.flatMap(({ summary }) => returnedIn(summary, fileNumber)));
}

export function distinct(people: readonly Identity[]): Identity[] {
  const spelling = (identity: Identity): string => IDENTITY_PARTS.map((part) => identity[part]).join('/');
  return [...new Map(people.map((identity) => [spelling(identity), identity])).values()];
}

export function mayBeSeveral(people: readonly Identity[]): boolean {
  return people.some((one) => !one.surname || people.some((other) => isAnotherIdentity(one, other)));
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
  return {
    returned: returnedTo(own, fileNumber),
    enrolments: own.map(enrolmentOf),
    unseen: otherAgencies.length + unreadable,
    isInDoubt: unreadable > 0 || mayBeSeveral(people),
  };
}

/** Adds what the agency's other stations sent, which includes their amendments and purges of our enrolments. */
export function withAgencyFile(known: KnownFile, agency: AgencyFile | undefined): KnownFile {
  if (!agency) return known;
  const own = known.enrolments.map((each) => {
    const told = agency.enrolments.find(({ dcn }) => dcn && isSameNumber(dcn, each.dcn ?? ''));
    if (!told) return each;
    const { RDA } = told.fields;
    const fields = told.isAmended && !told.isPurged ? told.fields : { ...each.fields, ...(RDA && { RDA }) };
    return { ...each, fields, isPurged: each.isPurged || told.isPurged };
  });
  const enrolments = [...own, ...agency.enrolments.filter(({ dcn = '' }) => !enrolmentWithDcn(known, dcn))];
  const returned = distinct([...agency.returned, ...known.returned]);
  const named = enrolments.map(({ fields }) => identityIn(fields)).filter(({ surname }) => surname);
  const isInDoubt = known.isInDoubt || agency.isInDoubt || mayBeSeveral([...returned, ...named]);
  return { ...known, returned, enrolments, isInDoubt };
}

export function enrolmentWithDcn({ enrolments }: KnownFile, dcn: string): EnrolmentOnFile | undefined {
  return enrolments.find((each) => each.dcn && isSameNumber(each.dcn, dcn));
}
