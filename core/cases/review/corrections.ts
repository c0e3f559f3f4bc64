// Each error that the RCMP found stays open until what it names has changed, or the officer says why it need not.

import { traitsOf } from '../../case-types.ts';
import { flatOf, isFinger, isFlatPosition } from '../../fingers/positions.ts';
import {
  DATA_FIELD,
  recordsOf,
  tagOf,
  textOf,
  isSameData,
  type Transaction,
} from '../../nist/transaction.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { errorAt } from '../../rules/finding.ts';
import { eventsOf, type Case } from '../case.ts';
import { isRejection } from '../dialogue/dialogue.ts';
import { tagNamedIn, withTargets, type NamesOf, type TargetedError } from '../dialogue/error-targets.ts';
import type { Draft } from '../draft.ts';
import type { Edit } from '../editing/edits.ts';
import type { EventOf } from '../events.ts';
import type { Review } from './review.ts';

export interface Correction extends TargetedError {
  /** Names the error within its case. */
  readonly key: string;
  /** The packet that drew it. */
  readonly tcn: string;
  readonly state: 'open' | 'changed' | 'overruled';
}

export interface CorrectedReview extends Review {
  readonly corrections: readonly Correction[];
}

export interface Rejected {
  readonly record: Pick<Case, 'events'>;
  /** By TCN. The errors in a packet that is not here stay open. */
  readonly packets: ReadonlyMap<string, Transaction>;
  readonly namesOf: NamesOf;
}

const POSITION_FIELD = 13;
const IMAGE_TAG = tagOf(14, DATA_FIELD);
/** These differ in any packet that is built again, so they correct nothing. */
const ALWAYS_NEW = ['1.001', '1.005', '1.009', '1.014', '2.001', '14.001', FIELDS.DCN.tag];
/** These follow the day and the officer, so they correct only an error that names them. */
const INCIDENTAL = [FIELDS.NFT.tag, FIELDS.NOTF.tag, FIELDS.DPR.tag, FIELDS.LGF.tag, '14.005'];

function rejectionsOf(record: Pick<Case, 'events'>): EventOf<'reply'>[] {
  return eventsOf(record, 'reply').filter(({ summary }) => isRejection(summary));
}

export function rejectedTcns(record: Pick<Case, 'events'>): string[] {
  return [...new Set(rejectionsOf(record).map(({ tcn }) => tcn))];
}

export function overrule(key: string, reason: string): Edit {
  return (draft) => ({ ...draft, overruled: { ...draft.overruled, [key]: reason } });
}

export function withCorrections(
  review: Review,
  draft: Draft,
  { record, packets, namesOf }: Rejected,
): CorrectedReview {
  const corrections = rejectionsOf(record).flatMap((rejection) => {
    const { tcn, replyId, summary } = rejection;
    const packet = packets.get(tcn);
    const flats = packet ? recordsOf(packet, 14).map((each) => Number(textOf(each, POSITION_FIELD))) : [];
    const since = record.events.slice(record.events.indexOf(rejection));
    const isRenumbered =
      traitsOf(draft.type).enrols &&
      eventsOf({ events: since }, 'reopened').some(({ keepsDcn }) => !keepsDcn);
    // An ERRT without 2.8060 is still a rejection.
    const errors = summary.errors.length > 0 ? summary.errors : [{ code: summary.type, message: '' }];
    const sent = { type: draft.type, flats: flats.filter(isFlatPosition), namesOf };
    return withTargets(errors, sent).map((error, index): Correction => {
      const key = `${replyId}/${index}`;
      const isChanged =
        (isRenumbered && error.target.kind === 'review') ||
        (packet !== undefined && differs(packet, review.transaction, partNamedBy(error)));
      const state = isChanged ? 'changed' : draft.overruled?.[key]?.trim() ? 'overruled' : 'open';
      return { ...error, key, tcn, state };
    });
  });
  const open = corrections.filter(({ state }) => state === 'open');
  const findings = open.map(({ code }) => errorAt({ tag: '' }, 'correction.open', { code }));
  return { ...review, findings: [...review.findings, ...findings], corrections };
}

/** Keeps those occurrences of a field that count, in the flat at `position` if it is in one. */
type Part = (tag: string, occurrence: readonly string[], position?: number) => boolean;

/** A print is corrected by a new image or an override (ICD 4.2, 2.893), and not by nudging its box. */
function partNamedBy({ message, target }: TargetedError): Part {
  const named = tagNamedIn(message);
  if (target.kind === 'field') return (tag) => tag === target.tag;
  if (target.kind === 'fingers') return (tag) => tag === FIELDS.MFR.tag || tag === '14.021';
  if (target.kind === 'review')
    return (tag) => (named && !ALWAYS_NEW.includes(named) ? tag === named : !INCIDENTAL.includes(tag));

  const finger = target.kind === 'finger' ? target.finger : undefined;
  const flat = target.kind === 'flat' ? target.position : finger && flatOf(finger);
  const isConcerned = (code: number): boolean =>
    !flat || code === flat || code === finger || (!finger && isFinger(code) && flatOf(code) === flat);
  return (tag, [code], position) =>
    tag === FIELDS.FQO.tag
      ? isConcerned(Number(code))
      : (tag === IMAGE_TAG || tag === named) && (!flat || !position || position === flat);
}

function differs(rejected: Transaction, corrected: Transaction, part: Part): boolean {
  const [before, after] = [contentOf(rejected, part), contentOf(corrected, part)];
  return before.length !== after.length || before.some((each, index) => !isSame(each, after[index]!));
}

type Content = string | Uint8Array;

function contentOf({ records }: Transaction, part: Part): Content[] {
  return records.flatMap((record) => {
    const position = record.type === 14 ? Number(textOf(record, POSITION_FIELD)) : undefined;
    return record.fields.flatMap(({ number, value, data }): Content[] => {
      const tag = tagOf(record.type, number);
      if (ALWAYS_NEW.includes(tag)) return [];
      if (data) return part(tag, [], position) ? [data] : [];
      return value.filter((items) => part(tag, items, position)).map((items) => JSON.stringify([tag, items]));
    });
  });
}

function isSame(one: Content, other: Content): boolean {
  return typeof one === 'string' || typeof other === 'string' ? one === other : isSameData(one, other);
}
