import { fitsWithin, overlapOf, type FingerBox } from '../../fingers/box.ts';
import {
  FINGERS_OF,
  FLAT_POSITIONS,
  isFinger,
  isFlatPosition,
  type FlatPosition,
} from '../../fingers/positions.ts';
import { wsqSize } from '../../imaging/wsq-header.ts';
import type { CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';

/** In pixels: 4 mm, or some eight ridges. The narrowest fingertip that the segmenter believes is 120. */
const SMALLEST_FINGER = 80;

/** The upright boxes of a tilted hand overlap, but by less than this. */
const MOST_OVERLAP = 0.7;

function belongsTo({ position }: CheckedRecord, finger: number): boolean {
  return (
    position === undefined ||
    !isFlatPosition(position) ||
    FINGERS_OF[position].some((each) => each === finger)
  );
}

/** Undefined when a fault in 14.021 leaves it in doubt. */
function boxedFingers(flat: CheckedRecord): number[] | undefined {
  const fingers = flat.keys('SEG');
  return fingers?.every((finger) => belongsTo(flat, finger)) ? fingers : undefined;
}

/** ICD 4.4, 14.021. */
export function checkBoxes({ records }: CheckContext): Finding[] {
  return records(14).flatMap((flat) => {
    const size = wsqSize(flat.data('DATA') ?? new Uint8Array());
    const sound: FingerBox[] = [];
    return flat.rows('SEG').flatMap((row, occurrence) => {
      const [finger = NaN, left = NaN, right = NaN, top = NaN, bottom = NaN] = row.map(Number);
      if (!isFinger(finger) || [left, right, top, bottom].some(Number.isNaN)) return [];
      const fault = (code: string, params?: Finding['params']): Finding[] => [
        errorAt(flat.at('SEG', { occurrence, finger }), code, { finger, ...params }),
      ];
      if (!belongsTo(flat, finger)) return fault('rcmp.finger-of-another-flat');
      if (left >= right || top >= bottom) return fault('rcmp.empty-box');
      const box = { finger, left, right, top, bottom };
      if (size && !fitsWithin(box, size)) return fault('rcmp.box-outside');
      if (Math.min(right - left, bottom - top) < SMALLEST_FINGER)
        return fault('rcmp.box-too-small', { pixels: SMALLEST_FINGER });
      const other = sound.find((each) => overlapOf(each, box) > MOST_OVERLAP);
      if (other) return fault('rcmp.shared-box', { other: other.finger });
      sound.push(box);
      return [];
    });
  });
}

/** Every boxed finger has a score, and no other finger has (ICD 4.4, 14.022). The flat itself may. */
export function checkScores({ records }: CheckContext): Finding[] {
  return records(14).flatMap((flat) => {
    const [boxed, scored] = [boxedFingers(flat), flat.keys('IQM')];
    if (!boxed || !scored) return [];
    const unscored = boxed
      .filter((finger) => !scored.includes(finger))
      .map((finger) => errorAt(flat.at('IQM', { finger }), 'rcmp.score-required', { finger }));
    const unboxed = scored.flatMap((finger, occurrence) =>
      boxed.includes(finger) || finger === flat.position
        ? []
        : [errorAt(flat.at('IQM', { occurrence, finger }), 'rcmp.score-without-box', { finger })],
    );
    return [...unscored, ...unboxed];
  });
}

/** 2.8084 lists exactly the fingers with no box and the flats with no image (ICD 4.2). */
export function checkMissingFingers({ records }: CheckContext): Finding[] {
  const [subject] = records(2);
  const flats = records(14);
  const declared = subject?.keys('MFR');
  const positions = new Set(flats.map(({ position }) => position));
  const arePositionsSure = !positions.has(undefined) && positions.size === flats.length;
  if (!subject || !declared || flats.length === 0 || !arePositionsSure) return [];

  return FLAT_POSITIONS.flatMap((position) => {
    const flat = flats.find((each) => each.position === position);
    return [
      ...checkMissingImage(subject, declared, position, flat),
      ...checkFingersOf(subject, declared, position, flat),
    ];
  });
}

function checkMissingImage(
  subject: CheckedRecord,
  declared: readonly number[],
  position: FlatPosition,
  flat: CheckedRecord | undefined,
): Finding[] {
  const occurrence = declared.indexOf(position);
  if (flat && occurrence >= 0) {
    return [errorAt(subject.at('MFR', { occurrence, position }), 'rcmp.image-not-missing', { position })];
  }
  if (flat || occurrence >= 0) return [];
  return [errorAt(subject.at('MFR', { position }), 'rcmp.image-unaccounted', { position })];
}

function checkFingersOf(
  subject: CheckedRecord,
  declared: readonly number[],
  position: FlatPosition,
  flat: CheckedRecord | undefined,
): Finding[] {
  const boxed = flat ? boxedFingers(flat) : [];
  if (!boxed) return [];
  return FINGERS_OF[position].flatMap((finger) => {
    const occurrence = boxed.indexOf(finger);
    if (flat && occurrence >= 0 && declared.includes(finger)) {
      return [errorAt(flat.at('SEG', { occurrence, finger }), 'rcmp.missing-finger-boxed', { finger })];
    }
    if (occurrence >= 0 || declared.includes(finger)) return [];
    const code = flat ? 'rcmp.finger-unaccounted' : 'rcmp.finger-not-captured';
    return [errorAt(subject.at('MFR', { position, finger }), code, { finger })];
  });
}

/** An override explains a poor print (ICD 4.2, 2.893), so it means nothing where there is none. */
export function checkOverrides({ records }: CheckContext): Finding[] {
  return records(2).flatMap((subject) => {
    const declared = subject.keys('MFR') ?? [];
    return subject.rows('FQO').flatMap(([code], occurrence) => {
      const finger = Number(code);
      const place = subject.at('FQO', { occurrence, finger });
      return declared.includes(finger) ? [warningAt(place, 'rcmp.override-without-print', { finger })] : [];
    });
  });
}
