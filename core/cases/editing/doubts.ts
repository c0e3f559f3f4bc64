import { problem, type Problem } from '../../result.ts';
import type { Draft, DraftFlat } from '../draft.ts';
import type { EventOf } from '../events.ts';
import { agreementOn, fullName, identityIn } from '../identity.ts';
import { MAX_TYPED_LENGTH } from '../limits.ts';
import { currentFlats } from './flats.ts';
import { samePrintsAs, type SamePrints } from './same-prints.ts';

/** A sign that a flat is not what it should be. The officer retakes it, or confirms that it is right. */
export interface Doubt extends Problem {
  /** Names it within its flat. */
  readonly key: string;
  readonly isConfirmed: boolean;
  /** The other enrolment, if it is about one. */
  readonly samePrints?: SamePrints;
}

export function doubtsAbout(draft: Draft, flat: DraftFlat): Doubt[] {
  const own = flat.doubts.map((doubt) => ({
    ...doubt,
    key: `${doubt.code} ${doubt.params?.finger ?? ''}`.trim(),
  }));
  const ofFlat = [...own, ...repeats(draft, flat)].map((doubt) => ({
    ...doubt,
    isConfirmed: flat.confirmed.includes(doubt.key),
  }));
  return [...changeOfOwner(draft, flat), ...underOtherIdentities(draft, flat), ...ofFlat];
}

/** The confirmations that `after` adds, for the case's record. */
export function newlyConfirmed(
  before: Draft | undefined,
  after: Draft,
): Omit<EventOf<'doubt-confirmed'>, 'at' | 'operatorId'>[] {
  const known = before ? [...before.flats, ...before.setAside] : [];
  return after.flats.flatMap((flat) => {
    const { position, imageId } = flat;
    const already = known.find((each) => each.imageId === imageId)?.confirmed ?? [];
    return doubtsAbout(after, flat)
      .filter(({ key }) => flat.confirmed.includes(key) && !already.includes(key))
      .map((doubt) => ({
        kind: 'doubt-confirmed' as const,
        position,
        imageId,
        doubt: forTheRecord(doubt),
      }));
  });
}

/** The record outlasts the other case, so it keeps that case's number and not its name. */
function forTheRecord({ code, params, samePrints }: Doubt): Problem {
  if (!samePrints) return problem(code, params);
  const { caseId, dcn } = samePrints;
  return problem('capture.earlier.recorded', { caseId, ...(dcn && { dcn, context: 'numbered' }) });
}

/** A question about the person is one for the whole enrolment, so an answer on any flat in use holds for them all. */
function answersFor(draft: Draft, flat: DraftFlat): string[] {
  return [flat, ...currentFlats(draft)].flatMap(({ confirmed }) => confirmed);
}

/** One detail that changes after the capture is a slip put right. Two may be the next applicant's, typed over the last's. */
function changeOfOwner(draft: Draft, flat: DraftFlat): Doubt[] {
  const { takenFor } = flat;
  if (!takenFor) return [];
  const named = identityIn(draft.fields);
  const changed = (['surname', 'givenNames', 'birth'] as const).filter(
    (part) => agreementOn(part, takenFor, named) === 'different',
  );
  if (changed.length < 2) return [];
  const key = ['owner', ...[takenFor, named].flatMap((each) => [fullName(each), each.birth])]
    .join(' ')
    .slice(0, MAX_TYPED_LENGTH);
  const name = fullName(takenFor).slice(0, MAX_TYPED_LENGTH);
  return [
    { ...problem('draft.other-owner', { name }), key, isConfirmed: answersFor(draft, flat).includes(key) },
  ];
}

function underOtherIdentities(draft: Draft, flat: DraftFlat): Doubt[] {
  const answered = answersFor(draft, flat);
  return samePrintsAs(draft, flat)
    .filter(({ isDoubt }) => isDoubt)
    .map((samePrints) => {
      const { wording, key } = samePrints;
      return { ...wording, key, samePrints, isConfirmed: answered.includes(key) };
    });
}

/** One doubt for each other flat in use that shows a finger of this one. The later image carries it. */
function repeats(draft: Draft, flat: DraftFlat): Omit<Doubt, 'isConfirmed'>[] {
  return currentFlats(draft).flatMap(({ imageId }) => {
    const pair = flat.lookalikes.find((lookalike) => lookalike.imageId === imageId);
    if (!pair) return [];
    return [
      {
        ...problem('draft.same-finger', { finger: pair.finger, other: pair.other }),
        key: `same-finger ${imageId}`,
      },
    ];
  });
}
