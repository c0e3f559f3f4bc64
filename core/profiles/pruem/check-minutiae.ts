import { isSameResolution } from '../../nist/scale.ts';
import type { CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { checkSides } from '../check-image-labels.ts';
import { inRecord, ppiOf } from './check-images.ts';

/** Section 6.2.17: none stated, quadrants or octants. */
const LAST_RIDGE_COUNT_METHOD = 2;

/** The fields that hold points, each with the index of its x. The y follows. */
const X_ITEMS = { FMD: 1, CIN: 0, DIN: 0 };

export function checkMinutiae({ records }: CheckContext): Finding[] {
  return records(9).flatMap((record) =>
    inRecord(record, [
      ...checkAgainstImage(record, records(13)),
      ...checkNumbering(record),
      ...checkPoints(record),
      ...checkRidgeCounts(record),
    ]),
  );
}

/** Table 2 makes them mandatory, but excuses legacy systems. */
export function checkLatentsHaveMinutiae({ records }: CheckContext): Finding[] {
  return records(13)
    .filter((latent) => !records(9).some((record) => record.number('IDC') === latent.number('IDC')))
    .map((latent) => warningAt(latent.at('IDC'), 'pruem.minutiae-expected'));
}

function checkAgainstImage(record: CheckedRecord, latents: readonly CheckedRecord[]): Finding[] {
  const idc = record.number('IDC');
  if (idc === undefined || latents.length === 0) return [];
  const image = latents.find((latent) => latent.number('IDC') === idc);
  if (!image) return [warningAt(record.at('IDC'), 'pruem.minutiae-without-image')];
  const size = { width: image.number('HLL'), height: image.number('VLL') };
  const others = contradictions(record, image).map((mnemonic) =>
    errorAt(record.at(mnemonic), 'pruem.minutiae-disagree', { other: image.at(mnemonic).tag }),
  );
  return [...checkSides(record, size, 'pruem.size-disagrees'), ...others];
}

/** The fields in which minutiae describe their image otherwise than it does itself. */
function contradictions(record: CheckedRecord, image: CheckedRecord): string[] {
  const codes = ['IMP', 'FGP'].filter((mnemonic) => {
    const [own, allowed] = [record.number(mnemonic), image.keys(mnemonic)];
    return own !== undefined && allowed?.length && !allowed.includes(own);
  });
  const scales = ['HPS', 'VPS'].filter((mnemonic) => {
    const [own, stated] = [ppiOf(record, mnemonic), ppiOf(image, mnemonic)];
    return own && stated && !isSameResolution(own, stated);
  });
  return [...codes, ...scales];
}

/** Section 6.2.16. */
function checkNumbering(record: CheckedRecord): Finding[] {
  const minutiae = record.rows('FMD');
  const found = minutiae.length;
  const isMiscounted = found > 0 && (record.number('NOM') ?? found) !== found;
  const findings = isMiscounted ? [errorAt(record.at('NOM'), 'pruem.minutiae-count', { found })] : [];
  const occurrence = minutiae.findIndex(([index], row) => index !== undefined && Number(index) !== row + 1);
  if (occurrence >= 0)
    findings.push(errorAt(record.at('FMD', { occurrence, item: 0 }), 'pruem.minutia-index'));
  return findings;
}

function checkPoints(record: CheckedRecord): Finding[] {
  const sides = [record.number('HLL') ?? Infinity, record.number('VLL') ?? Infinity];
  return Object.entries(X_ITEMS).flatMap(([mnemonic, x]) =>
    record.rows(mnemonic).flatMap((items, occurrence) => {
      const axis = sides.findIndex((pixels, index) => Number(items[x + index]) >= pixels);
      return axis < 0
        ? []
        : [errorAt(record.at(mnemonic, { occurrence, item: x + axis }), 'pruem.outside-image')];
    }),
  );
}

/** The first subfield gives the method. A neighbour is not checked, since 0 and 255 both stand for none. */
function checkRidgeCounts(record: CheckedRecord): Finding[] {
  const minutiae = record.rows('FMD').length;
  return record.rows('RCI').flatMap((items, occurrence) => {
    if (items.includes(undefined)) return [];
    const [first = 0, ...rest] = items.map(Number);
    const isRight =
      occurrence === 0
        ? first <= LAST_RIDGE_COUNT_METHOD && rest.every((item) => item === 0)
        : first >= 1 && first <= minutiae;
    return isRight ? [] : [errorAt(record.at('RCI', { occurrence }), 'pruem.ridge-counts')];
  });
}
