import { hasWsqEnd, wsqSize } from '../../imaging/wsq-header.ts';
import { isFiner, isTooCoarse, MILLIMETRES_PER_INCH, UNITS_PER_INCH } from '../../nist/scale.ts';
import type { CheckContext, CheckedRecord } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { checkSides } from '../check-image-labels.ts';
import { NO_RESOLUTION, RESOLUTION_OF_FLATS } from './type-1.ts';

/** "Approximately 15:1" (ICD 2.1.3), read as within a tenth. */
const MIN_RATIO = 13.5;
const MAX_RATIO = 16.5;

/** ICD 4.1, 1.011 and 1.012. */
export function checkNoResolution({ header }: CheckContext): Finding[] {
  return ['NSR', 'NTR']
    .filter((mnemonic) => (header.text(mnemonic) ?? NO_RESOLUTION) !== NO_RESOLUTION)
    .map((mnemonic) => errorAt(header.at(mnemonic), 'rcmp.resolution-without-images'));
}

/** A scanner may be finer than 500 ppi. What is sent may not. */
export function checkResolution({ header }: CheckContext): Finding[] {
  return ['NSR', 'NTR'].flatMap((mnemonic) => {
    const ppi = Number(header.text(mnemonic) ?? RESOLUTION_OF_FLATS) * MILLIMETRES_PER_INCH;
    const isWrong = isTooCoarse(ppi) || (mnemonic === 'NTR' && isFiner(ppi));
    return isWrong ? [errorAt(header.at(mnemonic), 'rcmp.resolution-with-images')] : [];
  });
}

export function checkImages({ header, records }: CheckContext): Finding[] {
  const flats = records(14);
  return [
    ...repeats(flats, 'FGP', 'rcmp.repeated-flat'),
    ...repeats(flats, 'IDC', 'rcmp.repeated-idc'),
    ...flats.flatMap((flat) => [
      ...checkPosition(flat),
      ...checkSource(flat, header),
      ...checkScale(flat),
      ...checkWsq(flat),
    ]),
  ];
}

/** Table 5-13 lets 14.013 repeat, but a flat is one hand's fingers or the thumbs (ICD 4.4). */
function checkPosition(flat: CheckedRecord): Finding[] {
  return new Set(flat.keys('FGP')).size > 1
    ? [errorAt(flat.at('FGP', { occurrence: 1 }), 'rcmp.several-positions')]
    : [];
}

/** The ICD does not forbid it, but it is also the mark of a record copied from another packet. */
function checkSource(flat: CheckedRecord, header: CheckedRecord): Finding[] {
  const [source, sender] = [flat.text('SRC'), header.text('OAI')];
  return source && sender && source !== sender
    ? [warningAt(flat.at('SRC'), 'rcmp.flat-of-another-agency')]
    : [];
}

function repeats(flats: readonly CheckedRecord[], mnemonic: string, code: string): Finding[] {
  const values = flats.map((flat) => flat.number(mnemonic));
  return flats
    .filter((_, index) => values[index] !== undefined && values.indexOf(values[index]) < index)
    .map((flat) => errorAt(flat.at(mnemonic), code));
}

function checkScale(flat: CheckedRecord): Finding[] {
  const unitsPerInch = UNITS_PER_INCH[flat.text('SLC') ?? ''];
  return ['HPS', 'VPS'].flatMap((mnemonic) => {
    const scale = flat.number(mnemonic);
    if (scale === undefined || !unitsPerInch) return [];
    const ppi = scale * unitsPerInch;
    return isTooCoarse(ppi) || isFiner(ppi) ? [errorAt(flat.at(mnemonic), 'rcmp.pixel-scale')] : [];
  });
}

function checkWsq(flat: CheckedRecord): Finding[] {
  const wsq = flat.data('DATA');
  if (!wsq) return [];
  const size = wsqSize(wsq);
  if (!size) return [errorAt(flat.at('DATA'), 'rcmp.not-wsq')];

  const findings = checkSides(flat, size, 'rcmp.size-disagrees');
  if (!hasWsqEnd(wsq)) return [...findings, errorAt(flat.at('DATA'), 'rcmp.wsq-cut-short')];

  const ratio = (size.width * size.height) / wsq.length;
  if (ratio < MIN_RATIO || ratio > MAX_RATIO) {
    findings.push(
      warningAt(flat.at('DATA'), 'rcmp.compression-ratio', { ratio: Math.round(ratio * 10) / 10 }),
    );
  }
  return findings;
}
