import type { CaseType } from '../case-types.ts';
import { attentionOf, awaitingSince, concernOf, latestNewsIn, type Attention } from '../cases/attention.ts';
import { eventsOf, type Case } from '../cases/case.ts';
import { wasForwarded } from '../cases/dialogue/at-server.ts';
import { mayHaveLeft, statusOf, type CaseStatus } from '../cases/dialogue/dialogue.ts';
import { currentFields, fileNumberOf, isPurged } from '../cases/dialogue/replies.ts';
import { searchResultOf, type FileKind } from '../cases/dialogue/search-result.ts';
import { fullName, identityIn } from '../cases/identity.ts';
import { formatDate, localDate } from '../dates.ts';
import { FIELDS } from '../profiles/rcmp/type-2-fields.ts';
import { normaliseItem, normaliseLine } from '../rules/normalise.ts';
import { textIn, type FieldValues, type Editions } from '../rules/profile.ts';
import { searchTerms } from './search.ts';

/** Raise it whenever a case would be summarised differently, so that stored summaries are made again. */
export const SUMMARY_VERSION = 6;

export interface CaseState {
  readonly status: CaseStatus;
  readonly attention?: Attention;
  readonly concern?: Attention;
  /** The kinds of file that an enrolment's prints matched, gravest first. */
  readonly matchedFiles?: readonly FileKind[];
  readonly isPurged?: true;
  /** The agency's server has sent it to the RCMP. */
  readonly isForwarded?: true;
}

/** What the worklist shows of a case, and finds it by. */
export interface CaseSummary extends CaseState, Pick<Case, 'id' | 'revision' | 'updatedAt'> {
  readonly type: CaseType;
  /** For a request to a partner: who that is, and 1.004. */
  readonly request?: { readonly partnerName: string; readonly type: string };
  /** A request that names nobody goes by its reference. */
  readonly name: string;
  /** CCYYMMDD, unless it was mistyped. */
  readonly birth: string;
  /** Empty until there is one. */
  readonly fileNumber: string;
  /** The latest packet's. */
  readonly tcn?: string;
  readonly awaitingSince?: string;
  /** Grows with each result or setback, so that each is announced once. */
  readonly latestNews: number;
  /** A draft of which the RCMP has seen nothing. */
  readonly isDiscardable?: true;
  readonly terms: string;
}

export function stateOf(record: Case, editions: Editions): CaseState {
  const kinds = searchResultOf(record, editions)?.matches.map(({ kind }) => kind) ?? [];
  return {
    status: statusOf(record),
    attention: attentionOf(record, editions),
    concern: concernOf(record, editions),
    matchedFiles: kinds.length > 0 ? [...new Set(kinds)] : undefined,
    isPurged: isPurged(record) || undefined,
    isForwarded: wasForwarded(record) || undefined,
  };
}

export function summaryOf(record: Case, editions: Editions): CaseSummary {
  const { id, revision, updatedAt, draft, events } = record;
  const fields = { ...draft.about?.fields, ...currentFields(record) };
  // An amended case is still found by what it used to say.
  const versions = [fields, draft.fields, draft.about?.fields ?? {}];
  const packets = eventsOf(record, 'packet-built');
  const fileNumber = normaliseItem(FIELDS.IID.items[0]!, fileNumberOf(record) ?? '');
  const { request } = draft;
  const references = request ? referencesIn(fields) : [];
  const days = [events[0]?.at ?? updatedAt, ...packets.map(({ at }) => at), updatedAt];
  return {
    id,
    revision,
    updatedAt,
    type: draft.type,
    request: request && { partnerName: request.partnerName, type: request.type },
    name: request ? (references[0] ?? '') : fullName(identityIn(fields)),
    birth: asSent(fields, 'DOB'),
    fileNumber,
    tcn: packets.at(-1)?.tcn,
    ...stateOf(record, editions),
    awaitingSince: awaitingSince(record),
    latestNews: latestNewsIn(record),
    isDiscardable: (statusOf(record) === 'draft' && !mayHaveLeft(record)) || undefined,
    terms: searchTerms({
      names: [
        ...versions.flatMap(({ NAME = [], OTN = [] }) => [...NAME, ...OTN].flat()),
        ...references,
        request?.partnerName ?? '',
      ],
      numbers: [fileNumber, asSent(fields, 'DCR'), ...packets.flatMap(({ tcn, dcn = '' }) => [tcn, dcn])],
      dates: [
        ...versions.map((each) => asSent(each, 'DOB')),
        ...days.map((at) => formatDate(localDate(new Date(at)))),
      ],
    }),
  };
}

/** What a request knows its subject by: a name, or the number of a person or of a case. */
function referencesIn({ NAM = [], CRN = [], ORN = [], CNO = [], MN1 = [] }: FieldValues): string[] {
  return [NAM, CRN, ORN, CNO, MN1].map((value) => normaliseLine(value.flat().join(' '))).filter(Boolean);
}

function asSent(fields: FieldValues, mnemonic: 'DOB' | 'DCR'): string {
  return normaliseItem(FIELDS[mnemonic].items[0]!, textIn(fields, mnemonic));
}
