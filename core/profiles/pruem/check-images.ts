import type { Size } from '../../fingers/box.ts';
import { PPI } from '../../imaging/image.ts';
import { hasWsqEnd, wsqSize } from '../../imaging/wsq-header.ts';
import { isFiner, isTooCoarse, MILLIMETRES_PER_INCH, UNITS_PER_INCH } from '../../nist/scale.ts';
import { checkNotAfterSending } from '../../rules/check-dates.ts';
import type { CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { checkCompression, checkSides } from '../check-image-labels.ts';
import { MAX_WSQ_RATIO } from '../partner.ts';
import { CAPTURE_DATES, WSQ_NAMES } from './image-records.ts';
import { isPalm, maxImageSize } from './limits.ts';
import { UNKNOWN_FINGER, UNKNOWN_PALM, UNUSED_POSITION } from './tables.ts';

export const IMAGE_RECORD_TYPES = [4, 13, 15];

/** In table 9. */
const FIRST_PALM_IMPRESSION = 10;

const positionField = ({ type }: CheckedRecord): string => (type === 15 ? 'PLP' : 'FGP');
const positionOf = (image: CheckedRecord): number | undefined => image.number(positionField(image));

/** An ERR names a record by its IDC. */
export function inRecord(record: CheckedRecord, findings: readonly Finding[]): Finding[] {
  const idc = record.number('IDC');
  return findings.map((finding) =>
    idc === undefined ? finding : { ...finding, params: { ...finding.params, idc } },
  );
}

export function checkImages({ header, records }: CheckContext): Finding[] {
  const images = IMAGE_RECORD_TYPES.flatMap((type) => records(type));
  return images.flatMap((image, index) =>
    inRecord(image, [
      ...checkRepeats(image, images.slice(0, index)),
      ...checkPosition(image),
      ...checkScale(image),
      ...checkSize(image, header),
      ...checkData(image),
      ...checkNotAfterSending(image, CAPTURE_DATES[image.type] ?? '', header),
    ]),
  );
}

function checkRepeats(image: CheckedRecord, earlier: readonly CheckedRecord[]): Finding[] {
  const isRepeated = (mnemonic: string): boolean =>
    image.number(mnemonic) !== undefined &&
    earlier.some((other) => other.number(mnemonic) === image.number(mnemonic));
  const position = positionOf(image);
  const isOnlyOne = image.type !== 13 && position !== UNKNOWN_FINGER && position !== UNKNOWN_PALM;
  const field = positionField(image);
  return [
    ...(isRepeated('IDC') ? [errorAt(image.at('IDC'), 'pruem.repeated-idc')] : []),
    ...(isOnlyOne && isRepeated(field) ? [errorAt(image.at(field), 'pruem.repeated-position')] : []),
  ];
}

function checkPosition(image: CheckedRecord): Finding[] {
  if (image.text('FGP') === UNUSED_POSITION) return [errorAt(image.at('FGP'), 'pruem.no-position')];
  const position = positionOf(image);
  const impression = image.number('IMP');
  if (position === undefined || impression === undefined) return [];
  const agrees = isPalm(position) === impression >= FIRST_PALM_IMPRESSION;
  return agrees ? [] : [errorAt(image.at('IMP'), 'pruem.finger-or-palm')];
}

export function ppiOf(image: CheckedRecord, mnemonic: string): number | undefined {
  const scale = image.number(mnemonic);
  const unitsPerInch = UNITS_PER_INCH[image.text('SLC') ?? ''];
  return scale && unitsPerInch ? scale * unitsPerInch : undefined;
}

const isWsq = (image: CheckedRecord): boolean =>
  image.text('GCA') !== undefined || WSQ_NAMES.includes(image.text('CGA') ?? '');

/** Sections 1.5 and 1.6, and appendix 7. */
function checkScale(image: CheckedRecord): Finding[] {
  if (image.text('SLC') === '0') return [warningAt(image.at('SLC'), 'pruem.no-scale')];
  return ['HPS', 'VPS'].flatMap((mnemonic) => {
    const ppi = ppiOf(image, mnemonic) ?? PPI;
    const place = image.at(mnemonic);
    if (isTooCoarse(ppi) || (isFiner(ppi) && isWsq(image))) return [errorAt(place, 'pruem.pixel-scale')];
    return isFiner(ppi) ? [warningAt(place, 'pruem.by-agreement')] : [];
  });
}

/** Tables 5 and 10. Section 7 sets no size for a latent, whose picture may show more than the mark. */
function checkSize(image: CheckedRecord, header: CheckedRecord): Finding[] {
  const position = positionOf(image);
  if (position === undefined) return [];
  const transmitted = image.text('ISR') === '1' ? header.number('NTR') : undefined;
  const findingAt = image.type === 13 ? warningAt : errorAt;
  const checkSide = (mnemonic: string, scale: string, side: keyof Size): Finding[] => {
    const ppi = transmitted ? transmitted * MILLIMETRES_PER_INCH : ppiOf(image, scale);
    const max = maxImageSize(position, ppi)?.[side] ?? Infinity;
    const pixels = image.number(mnemonic) ?? 0;
    return pixels > max ? [findingAt(image.at(mnemonic), 'pruem.image-too-large', { max, pixels })] : [];
  };
  return [...checkSide('HLL', 'HPS', 'width'), ...checkSide('VLL', 'VPS', 'height')];
}

function checkData(image: CheckedRecord): Finding[] {
  const data = image.data('DATA');
  if (!data) return [];
  const depth = image.number('BPX') ?? 8;
  if (isWsq(image)) {
    return [...(depth === 8 ? [] : [errorAt(image.at('BPX'), 'pruem.wsq-depth')]), ...checkWsq(image, data)];
  }
  const compression = image.text('CGA');
  if (!compression) return [];
  const bytes = (image.number('HLL') ?? 0) * (image.number('VLL') ?? 0) * Math.ceil(depth / 8);
  if (compression === 'NONE' && bytes > 0 && bytes !== data.length) {
    return [errorAt(image.at('DATA'), 'pruem.raw-length', { bytes, found: data.length })];
  }
  const mislabelled = compression === 'J2K' ? checkCompression(image, 'CGA', 'JPEG 2000') : [];
  if (mislabelled.length > 0) return mislabelled;
  return isFiner(ppiOf(image, 'HPS') ?? PPI) ? [] : [warningAt(image.at('CGA'), 'pruem.wsq-expected')];
}

function checkWsq(image: CheckedRecord, wsq: Uint8Array): Finding[] {
  const place = image.at('DATA');
  const size = wsqSize(wsq);
  if (!size || !hasWsqEnd(wsq)) return [errorAt(place, size ? 'pruem.wsq-cut-short' : 'pruem.not-wsq')];

  const findings = checkSides(image, size, 'pruem.size-disagrees');
  // Rounded up, so that a ratio just past the limit is never shown as the limit.
  const ratio = Math.ceil((size.width * size.height * 10) / wsq.length) / 10;
  return ratio > MAX_WSQ_RATIO ? [...findings, errorAt(place, 'pruem.over-compressed', { ratio })] : findings;
}
