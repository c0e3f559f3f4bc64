import { traitsOf } from '../../case-types.ts';
import { flatOf, type FlatPosition } from '../../fingers/positions.ts';
import { WORST_NFIQ } from '../../imaging/limits.ts';
import type { Settings } from '../../station/settings.ts';
import type { Draft, DraftFlat, Flat } from '../draft.ts';
import { identityIn } from '../identity.ts';
import { MAX_ATTEMPTS_KEPT } from '../limits.ts';
import { datedByScanner, withDateDropped } from './attribution.ts';
import { doubtsAbout } from './doubts.ts';
import type { Edit } from './edits.ts';
import { isCurrent, unboxedFingers } from './flats.ts';

/** The attempts at a flat that could be sent, oldest first. */
export function attemptsAt(draft: Draft, position: FlatPosition): DraftFlat[] {
  return everyAttempt(draft, position).filter((flat) => isCurrent(draft, flat));
}

/**
 * The best whole flat: fingers of different attempts are never mixed. A rejection counts most, then an
 * absent finger, then a doubt, then the worst finger, then all of them. Of equals, the later wins.
 */
export function bestAttempt(draft: Draft, position: FlatPosition): DraftFlat | undefined {
  return ranked(draft, attemptsAt(draft, position))[0];
}

/** Whether `flat` is no worse than any other attempt. */
export function isAmongBest(draft: Draft, flat: DraftFlat): boolean {
  const best = bestAttempt(draft, flat.position);
  return !best || compare(draft, flat, best) <= 0;
}

/** The officer must try to do better before overriding (ICD 4.2, 2.893). A file or a card cannot be asked to. */
export function attemptsStillOwed(
  draft: Draft,
  flat: DraftFlat,
  { attemptsBeforeOverride }: Settings,
): number {
  return flat.equipment ? Math.max(0, attemptsBeforeOverride - lastNumber(draft, flat.position)) : 0;
}

/** Puts a new impression in use. A scanner's make, model and serial number go into 2.8067. */
export function takeFlat(flat: Flat, marks: DraftFlat['marks']): Edit {
  return (draft) => {
    const named = traitsOf(draft.type).enrols && { takenFor: identityIn(draft.fields) };
    const taken = inUse(draft, {
      ...flat,
      ...named,
      marks,
      attempt: lastNumber(draft, flat.position) + 1,
      confirmed: [],
    });
    const replacesRejected = draft.flats.some((old) => old.position === flat.position && old.wasRejected);
    return flat.equipment ? datedByScanner(taken) : replacesRejected ? withDateDropped(taken) : taken;
  };
}

export function chooseAttempt(imageId: string): Edit {
  return (draft) => {
    const flat = draft.setAside.find((each) => each.imageId === imageId);
    return flat ? datedByScanner(inUse(draft, flat)) : draft;
  };
}

/** Prints that were taken before anyone was named belong to the first person who is. Otherwise the draft itself is returned. */
export function withOwnerNoted(draft: Draft): Draft {
  const takenFor = identityIn(draft.fields);
  const isUnowned = (flat: DraftFlat): boolean => !flat.takenFor?.surname;
  if (!takenFor.surname || ![...draft.flats, ...draft.setAside].some(isUnowned)) return draft;
  const own = (flat: DraftFlat): DraftFlat => (isUnowned(flat) ? { ...flat, takenFor } : flat);
  return { ...draft, flats: draft.flats.map(own), setAside: draft.setAside.map(own) };
}

/** An error need not say which image is at fault, so none from a rejected packet is put before a retake. */
export function withFlatsRejected(draft: Draft): Draft {
  return { ...draft, flats: draft.flats.map((flat) => ({ ...flat, wasRejected: true })) };
}

/** Each impression is judged afresh, so the overrides of the one before go. */
function inUse(draft: Draft, flat: DraftFlat): Draft {
  const { position, equipment } = flat;
  const isElsewhere = (other: DraftFlat): boolean => other.position !== position;
  const others = everyAttempt(draft, position).filter(({ imageId }) => imageId !== flat.imageId);
  // The latest is always kept, since its number counts the attempts.
  const kept = [...others.slice(-1), ...ranked(draft, others.slice(0, -1))].slice(0, MAX_ATTEMPTS_KEPT - 1);
  return {
    ...draft,
    fields: {
      ...draft.fields,
      ...(equipment && { IMA: [[equipment.make, equipment.model, equipment.serialNumber]] }),
    },
    flats: [...draft.flats.filter(isElsewhere), flat].sort((a, b) => a.position - b.position),
    setAside: [...draft.setAside.filter(isElsewhere), ...kept],
    overrides: draft.overrides.filter(({ finger }) => flatOf(finger) !== position),
  };
}

function everyAttempt({ flats, setAside }: Draft, position: FlatPosition): DraftFlat[] {
  return [...flats, ...setAside]
    .filter((flat) => flat.position === position)
    .sort((a, b) => a.attempt - b.attempt);
}

function lastNumber(draft: Draft, position: FlatPosition): number {
  return everyAttempt(draft, position).at(-1)?.attempt ?? 0;
}

function ranked(draft: Draft, attempts: DraftFlat[]): DraftFlat[] {
  return attempts.toSorted((a, b) => compare(draft, a, b) || b.attempt - a.attempt);
}

function compare(draft: Draft, a: DraftFlat, b: DraftFlat): number {
  const others = faultsOf(draft, b);
  return faultsOf(draft, a).reduce((order, fault, index) => order || fault - others[index]!, 0);
}

function faultsOf(draft: Draft, flat: DraftFlat): number[] {
  // A score that is not known yet counts as the worst.
  const scores = flat.boxes.map(({ nfiq }) => nfiq ?? WORST_NFIQ);
  return [
    Number(!isCurrent(draft, flat)),
    Number(flat.wasRejected ?? false),
    unboxedFingers(draft, flat).length,
    doubtsAbout(draft, flat).filter(({ isConfirmed }) => !isConfirmed).length,
    Math.max(...scores, 0),
    scores.reduce((sum, score) => sum + score, 0),
  ];
}
