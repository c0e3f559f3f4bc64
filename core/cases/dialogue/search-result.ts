// What all of an enrolment's SREs say together (ICD 3.3.1). They come in any order, so none replaces another.

import { traitsOf } from '../../case-types.ts';
import { FILES_SEARCHED } from '../../profiles/rcmp/tables.ts';
import type { Editions } from '../../rules/profile.ts';
import { entryIn } from '../../rules/tables/editions.ts';
import { eventsOf, latestPacket, type Case } from '../case.ts';
import type { EventOf } from '../events.ts';
import { identityIn, identityOf, isAnotherIdentity, type Identity } from '../identity.ts';
import type { ReplySummary, Search } from '../reply-summary.ts';
import { statusOf } from './dialogue.ts';

/** Gravest first. `action-asked` is a negative result that comes with an action to take (2.8071). */
const SEARCH_OUTCOMES = [
  'other-identity',
  'identified',
  'not-understood',
  'unsuitable',
  'action-asked',
  'no-match',
] as const;
export type SearchOutcome = (typeof SEARCH_OUTCOMES)[number];

/** Table 2.8953A. */
const FILE_KINDS = { '01': 'criminal', '02': 'refugee', '03': 'employee', '04': 'resident' } as const;
export type FileKind = (typeof FILE_KINDS)[keyof typeof FILE_KINDS] | 'other';

export interface SearchLine extends Search {
  readonly kind: FileKind;
  readonly outcome: Exclude<SearchOutcome, 'action-asked'>;
  readonly isForeign: boolean;
  /** It answers a packet that has since been replaced. */
  readonly isEarlier: boolean;
}

export interface SearchResult {
  readonly outcome: SearchOutcome;
  /** As the case was sent. A later amendment does not change what was found. */
  readonly applicant: Identity;
  /** False where the details may have been corrected since the packet that was searched. */
  readonly isAsSent: boolean;
  /** Gravest first, without repeats. */
  readonly lines: readonly SearchLine[];
  readonly matches: readonly SearchLine[];
  /** Those that the result is drawn from, oldest first. */
  readonly replies: readonly EventOf<'reply'>[];
}

export function isMatch(outcome: string | undefined): boolean {
  return outcome === 'other-identity' || outcome === 'identified';
}

export function reportsMatch({ type, result }: ReplySummary): boolean {
  return type === 'SRE' && result === 'I';
}

const gravity = (outcome: SearchOutcome): number => SEARCH_OUTCOMES.indexOf(outcome);

/** Only a known result in a known type of file is ever a negative one. */
function outcomeOf(
  { fileType, result, identity }: Search,
  applicant: Identity,
  editions: Editions,
): SearchLine['outcome'] {
  if (result === 'I') return isAnotherIdentity(applicant, identity) ? 'other-identity' : 'identified';
  if (result === 'U') return 'unsuitable';
  const isKnownFile = fileType === '' || entryIn(editions, FILES_SEARCHED, fileType) !== undefined;
  return result === 'N' && isKnownFile ? 'no-match' : 'not-understood';
}

/** A reply that lists no search still takes a line, with no type of file and whatever result is known of it. */
function searchesIn({ searches = [], result = '' }: ReplySummary): Search[] {
  return searches.length > 0
    ? searches
    : [{ fileType: '', result, fileNumber: '', identity: identityOf([]) }];
}

/** The RCMP's own results for the latest packet, or else for earlier ones. A match counts wherever it comes from. */
function repliesThatCount(record: Pick<Case, 'events'>): EventOf<'reply'>[] {
  const all = eventsOf(record, 'reply').filter(({ summary }) => summary.type === 'SRE');
  const own = all.filter(({ summary }) => !summary.isForeign);
  const current = own.filter(({ tcn }) => tcn === latestPacket(record)?.tcn);
  const standing = current.length > 0 ? current : own;
  return all.filter((reply) => standing.includes(reply) || reportsMatch(reply.summary));
}

/** Whom the searched packet named, so that no later edit hides another identity. Nor does that packet hide an edit. */
function applicantFor(
  record: Pick<Case, 'events' | 'draft'>,
  replies: readonly EventOf<'reply'>[],
): Pick<SearchResult, 'applicant' | 'isAsSent'> {
  const { tcn } = replies.findLast(({ summary }) => reportsMatch(summary)) ?? replies.at(-1)!;
  const isUnedited =
    statusOf(record) !== 'draft' && replies.every((each) => each.tcn === latestPacket(record)?.tcn);
  const present = { applicant: identityIn(record.draft.fields), isAsSent: isUnedited };
  const sent = eventsOf(record, 'packet-built').find((packet) => packet.tcn === tcn)?.applicant;
  if (!sent) return present;
  const matched = replies
    .flatMap(({ summary }) => summary.searches ?? [])
    .filter(({ result }) => result === 'I');
  const differs = (applicant: Identity): boolean =>
    matched.some(({ identity }) => isAnotherIdentity(applicant, identity));
  return differs(present.applicant) && !differs(sent) ? present : { applicant: sent, isAsSent: true };
}

export function searchResultOf(
  record: Pick<Case, 'events' | 'draft'>,
  editions: Editions,
): SearchResult | undefined {
  const replies = traitsOf(record.draft.type).enrols ? repliesThatCount(record) : [];
  if (replies.length === 0) return undefined;
  const { applicant, isAsSent } = applicantFor(record, replies);
  const all = replies.flatMap(({ tcn, summary }) =>
    searchesIn(summary).map((search): SearchLine => ({
      ...search,
      kind: Object.entries(FILE_KINDS).find(([code]) => code === search.fileType)?.[1] ?? 'other',
      outcome: outcomeOf(search, applicant, editions),
      isForeign: summary.isForeign,
      isEarlier: tcn !== latestPacket(record)?.tcn,
    })),
  );
  const lines = [...new Map(all.map((line) => [JSON.stringify(line), line])).values()].sort(
    (a, b) => gravity(a.outcome) - gravity(b.outcome) || a.fileType.localeCompare(b.fileType),
  );
  const gravest = lines[0]!.outcome;
  const isActionAsked = gravest === 'no-match' && replies.some(({ summary }) => summary.action);
  const matches = lines.filter(({ outcome }) => isMatch(outcome));
  return { outcome: isActionAsked ? 'action-asked' : gravest, applicant, isAsSent, lines, matches, replies };
}
