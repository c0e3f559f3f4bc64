// Rules for Types 4, 7 and 8 that no single field can tell.

import { PPI } from '../../imaging/image.ts';
import { hasWsqEnd, wsqSize } from '../../imaging/wsq-header.ts';
import type { Compression } from '../../nist/image-signature.ts';
import type { Check, CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, type Finding } from '../../rules/finding.ts';
import { checkCompression, checkTransmittedResolution } from '../check-image-labels.ts';
import { MAX_OF_CATEGORY, perDecimetre } from './image-records.ts';
import {
  BITMAP,
  COMPRESSION_CODE,
  FIRST_LATENT_IMPRESSION,
  LAST_SINGLE_FINGER,
  UNUSED,
  VECTORS,
  WHOLE_FORM,
} from './tables.ts';

/** Part 4. */
const MAX_PPI = 520;
/** X, Y and pressure (8.08). */
const VECTOR_BYTES = 5;
const END_OF_VECTORS = 0xff;

/** By 4.08. */
const OTHER_COMPRESSIONS: Readonly<Record<string, Compression>> = {
  2: 'JPEG',
  3: 'JPEG',
  4: 'JPEG 2000',
  5: 'JPEG 2000',
  6: 'PNG',
};

const numbersIn = (record: CheckedRecord, mnemonic: string): number[] =>
  record.rows(mnemonic).flat().map(Number);

/** The starred entries of table 1. */
export function needsImage({ header, records }: CheckContext): Finding[] {
  return records(4).length + records(7).length > 0 ? [] : [errorAt(header.at('CNT'), 'rules.image-required')];
}

/** Table 1 asks an ATP for a Type-4, but 1.04 lets the whole form stand in for it. */
export function needsPrintsOrForm({ header, records }: CheckContext): Finding[] {
  const isMet = records(4).length > 0 || records(7).some((image) => image.text('IMD') === WHOLE_FORM);
  return isMet ? [] : [errorAt(header.at('CNT'), 'interpol.prints-or-form')];
}

/** A lift is captured at high resolution (1.04, USA). */
export function needsFineLifts({ records }: CheckContext): Finding[] {
  return records(7)
    .filter((image) => image.text('IMT') === '2' && (image.number('IMR') || Infinity) < perDecimetre(PPI))
    .map((image) => errorAt(image.at('IMR'), 'interpol.too-coarse'));
}

function checkResolution(context: CheckContext): Finding[] {
  const { header, records } = context;
  const resolution = header.number('NTR');
  if (resolution === undefined || records(4).length === 0) return [];
  const sent = Math.round(resolution * 100);
  const isAllowed = sent >= perDecimetre(PPI) && sent <= perDecimetre(MAX_PPI);
  return isAllowed ? checkTransmittedResolution(context) : [errorAt(header.at('NTR'), 'interpol.resolution')];
}

function checkDesignations({ records }: CheckContext): Finding[] {
  return [4, 7, 8].flatMap((type) =>
    records(type)
      .filter((image, index, all) => all.findIndex((each) => each.text('IDC') === image.text('IDC')) < index)
      .map((image) => errorAt(image.at('IDC'), 'interpol.repeated-idc')),
  );
}

function checkCategories({ header, records }: CheckContext): Finding[] {
  return Object.entries(MAX_OF_CATEGORY)
    .filter(([category, max]) => records(7).filter((image) => image.text('IMT') === category).length > max)
    .map(([category, max]) => errorAt(header.at('CNT'), 'interpol.too-many-of-category', { category, max }));
}

function checkPositions(image: CheckedRecord): Finding[] {
  const positions = image.keys('FGP');
  if (!positions) return [];
  const used = positions.filter((position) => position !== Number(UNUSED));
  if (used.length === 0 || used.some((position, index) => position !== positions[index])) {
    return [errorAt(image.at('FGP'), 'interpol.positions-first')];
  }
  const isMark = (image.number('IMP') ?? 0) >= FIRST_LATENT_IMPRESSION;
  return isMark && Math.max(...used) > LAST_SINGLE_FINGER
    ? [errorAt(image.at('FGP'), 'interpol.mark-position')]
    : [];
}

function checkLength(image: CheckedRecord, expected: number): Finding[] {
  const found = image.data('DATA')?.length ?? expected;
  return found === expected ? [] : [errorAt(image.at('DATA'), 'interpol.data-length', { expected, found })];
}

function checkPixels(image: CheckedRecord, bytesPerPixel: number): Finding[] {
  const [width, height, data] = [image.number('HLL'), image.number('VLL'), image.data('DATA')];
  if (!width || !height || !data) return [];
  if (image.text('GCA') === COMPRESSION_CODE.none) return checkLength(image, width * height * bytesPerPixel);
  const other = OTHER_COMPRESSIONS[image.text('GCA') ?? ''];
  if (other) return checkCompression(image, 'GCA', other);
  if (image.text('GCA') !== COMPRESSION_CODE.wsq) return [];
  const size = wsqSize(data);
  if (!size || !hasWsqEnd(data)) return [errorAt(image.at('DATA'), 'interpol.not-wsq')];
  const agrees = size.width === width && size.height === height;
  return agrees
    ? []
    : [errorAt(image.at('DATA'), 'interpol.size-disagrees', { width: size.width, height: size.height })];
}

function checkOtherImage(image: CheckedRecord): Finding[] {
  const category = image.text('IMT');
  if (!category) return [];
  const unused = category === '1' ? 'IMR' : 'PCN';
  if (numbersIn(image, unused).some(Boolean)) return [errorAt(image.at(unused), 'interpol.must-be-zero')];
  if (category === '1') return checkPixels(image, 1);

  const [resolution, bytesPerPixel, white, black] = numbersIn(image, 'IMR');
  if (resolution === 0 || bytesPerPixel === 0 || white === black)
    return [errorAt(image.at('IMR'), 'interpol.capture-required')];
  return bytesPerPixel ? checkPixels(image, bytesPerPixel) : [];
}

function checkSignature(signature: CheckedRecord): Finding[] {
  const representation = signature.text('SRT');
  if (representation === VECTORS) return checkVectors(signature);
  const [width, height] = [signature.number('HLL'), signature.number('VLL')];
  if (!representation) return [];
  if (!width || !height) return [errorAt(signature.at(width ? 'VLL' : 'HLL'), 'rules.required')];
  // INT-I does not say whether each line fills its last byte, so both ways pass.
  const isUnpadded = signature.data('DATA')?.length === Math.ceil((width * height) / 8);
  return representation === BITMAP && !isUnpadded
    ? checkLength(signature, Math.ceil(width / 8) * height)
    : [];
}

function checkVectors(signature: CheckedRecord): Finding[] {
  const findings = ['ISR', 'HLL', 'VLL']
    .filter((mnemonic) => signature.number(mnemonic))
    .map((mnemonic) => errorAt(signature.at(mnemonic), 'interpol.must-be-zero'));
  const data = signature.data('DATA');
  // The end mark is the last vector's pressure, or a byte of its own.
  const isWhole = !data || (data.length % VECTOR_BYTES <= 1 && data.at(-1) === END_OF_VECTORS);
  return isWhole ? findings : [...findings, errorAt(signature.at('DATA'), 'interpol.vectors')];
}

export const IMAGE_CHECKS: readonly Check[] = [
  checkResolution,
  checkDesignations,
  checkCategories,
  ({ records }) => records(4).flatMap((image) => [...checkPositions(image), ...checkPixels(image, 1)]),
  ({ records }) => records(7).flatMap(checkOtherImage),
  ({ records }) => records(8).flatMap(checkSignature),
];
