import { isRequestType, traitsOf } from '../../case-types.ts';
import { FLAT_POSITIONS } from '../../fingers/positions.ts';
import type { Transaction } from '../../nist/transaction.ts';
import { assemble } from '../../profiles/rcmp/assemble.ts';
import type { ControlNumbers, SubmittedFlat } from '../../profiles/rcmp/submission.ts';
import { SUBMISSION_HEADER } from '../../profiles/rcmp/type-1.ts';
import { FIELDS } from '../../profiles/rcmp/type-2-fields.ts';
import { errorAt, type Finding } from '../../rules/finding.ts';
import type { Editions } from '../../rules/profile.ts';
import type { Settings } from '../../station/settings.ts';
import type { Draft, DraftFlat, QualityOverride } from '../draft.ts';
import { fieldsToSend, unintended } from '../editing/amendment.ts';
import { attemptsStillOwed } from '../editing/attempts.ts';
import { missingDate } from '../editing/attribution.ts';
import { doubtsAbout } from '../editing/doubts.ts';
import { currentFlats, flatState, isPoor } from '../editing/flats.ts';

interface ReviewContext {
  readonly settings: Settings;
  readonly wsqOf: (imageId: string) => Uint8Array | undefined;
  readonly now: Date;
  readonly editions: Editions;
  /** Without them, the transaction is a preview and must not be sent. */
  readonly numbers?: ControlNumbers;
}

export interface Review {
  readonly transaction: Transaction;
  /** The ICD's rules and the station's. Any error means no packet. */
  readonly findings: Finding[];
}

const IMAGE = { tag: '14.999' };
const SCORES = { tag: '14.022', mnemonic: 'IQM' };

/** The station alone gives these. Taken from a draft, a control number could be used twice. */
const STATION_FIELDS = new Set([...SUBMISSION_HEADER, FIELDS.DCN].map(({ mnemonic }) => mnemonic));

/** Turns a draft into its transaction. The form, the review page and the host all judge it by this. */
export function reviewDraft(draft: Draft, { settings, wsqOf, ...options }: ReviewContext): Review {
  if (isRequestType(draft.type))
    return { transaction: { records: [] }, findings: [errorAt({ tag: '1.004' }, 'request.not-for-rcmp')] };
  // Only an enrolment accounts for every finger. In a verification, one flat is enough.
  const isEnrolment = traitsOf(draft.type).enrols;
  const overrides = overridesInForce(draft, settings);
  const typed = Object.entries(fieldsToSend(draft)).filter(([mnemonic]) => !STATION_FIELDS.has(mnemonic));
  const fields = {
    ...Object.fromEntries(typed),
    OAI: [[settings.agency]],
    DAI: [[settings.destination]],
    ...(isEnrolment && {
      MFR: draft.missing.map(({ finger, reason, date }) => [String(finger), reason, date]),
      FQO: overrides.map(({ finger, reason, description }) => [String(finger), reason, description]),
    }),
  };
  const flats = currentFlats(draft).flatMap((flat) => submitted(flat, wsqOf(flat.imageId)));
  const { transaction, findings } = assemble({ type: draft.type, fields, flats }, options);

  const unfinished = unfinishedFlats(draft, wsqOf).filter(
    ({ code }) => isEnrolment || code !== 'draft.flat-awaited',
  );
  const broken = findings
    .filter((finding) => !followsFrom(unfinished, finding))
    .map((finding) => withFinger(finding, { MFR: draft.missing, FQO: overrides }));
  const poor = isEnrolment ? poorFingers(draft, settings, overrides) : [];
  return {
    transaction,
    findings: [
      ...broken,
      ...unfinished,
      ...openDoubts(draft),
      ...poor,
      ...missingDate(draft),
      ...unintended(draft),
    ],
  };
}

/** An override is sent only while its finger needs one, and has been tried often enough. */
function overridesInForce(draft: Draft, settings: Settings): QualityOverride[] {
  const boxes = currentFlats(draft).flatMap((flat) =>
    attemptsStillOwed(draft, flat, settings) > 0 ? [] : flat.boxes,
  );
  return draft.overrides.filter(
    ({ finger, reason }) =>
      reason !== '' && boxes.some((box) => box.finger === finger && isPoor(box, settings.qualityThreshold)),
  );
}

/** A flat is left out until it is whole: no stand-in score ever reaches 14.022. */
function submitted({ boxes, ...flat }: DraftFlat, wsq: Uint8Array | undefined): SubmittedFlat[] {
  const scored = boxes.flatMap(({ nfiq, ...box }) => (nfiq === null ? [] : [{ ...box, nfiq }]));
  return wsq && scored.length === boxes.length ? [{ ...flat, wsq, boxes: scored }] : [];
}

function unfinishedFlats(draft: Draft, wsqOf: ReviewContext['wsqOf']): Finding[] {
  return FLAT_POSITIONS.flatMap((position) => {
    const state = flatState(draft, position);
    const flat = draft.flats.find((each) => each.position === position);
    if (state === 'skipped') return [];
    if (state !== 'taken' || !flat)
      return [errorAt({ ...IMAGE, position }, `draft.flat-${state}`, { position })];
    if (!wsqOf(flat.imageId)) return [errorAt({ ...IMAGE, position }, 'draft.image-lost', { position })];
    return flat.boxes
      .filter(({ nfiq }) => nfiq === null)
      .map(({ finger }) => errorAt({ ...SCORES, position, finger }, 'draft.unscored', { finger }));
  });
}

/** One unfinished flat is one thing to do, not a fault for each of its fingers. */
function followsFrom(unfinished: readonly Finding[], { code, position }: Finding): boolean {
  return unfinished.some((flat) => code === 'rcmp.no-flat' || flat.position === position);
}

function withFinger(finding: Finding, rows: Record<string, readonly { finger: number }[]>): Finding {
  const finger = finding.finger ?? rows[finding.mnemonic ?? '']?.[finding.occurrence ?? -1]?.finger;
  return finger === undefined ? finding : { ...finding, finger };
}

function poorFingers(draft: Draft, settings: Settings, overrides: readonly QualityOverride[]): Finding[] {
  const { tag, mnemonic } = FIELDS.FQO;
  return currentFlats(draft).flatMap((flat) => {
    const count = attemptsStillOwed(draft, flat, settings);
    return flat.boxes
      .filter(
        (box) =>
          isPoor(box, settings.qualityThreshold) && !overrides.some(({ finger }) => finger === box.finger),
      )
      .map(({ finger }) =>
        count > 0
          ? errorAt({ ...IMAGE, position: flat.position }, 'draft.poor-retake', { finger, count })
          : errorAt({ tag, mnemonic, position: flat.position, finger }, 'draft.poor-quality', { finger }),
      );
  });
}

function openDoubts(draft: Draft): Finding[] {
  return currentFlats(draft).flatMap((flat) =>
    doubtsAbout(draft, flat)
      .filter(({ isConfirmed }) => !isConfirmed)
      .map(({ code, params }) => errorAt({ ...IMAGE, position: flat.position }, code, params)),
  );
}
