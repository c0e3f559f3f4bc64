import { daysBetween, parseDate, utcDate } from '../../dates.ts';
import { PPI } from '../../imaging/image.ts';
import { isFiner, isSameResolution, MILLIMETRES_PER_INCH } from '../../nist/scale.ts';
import { checkDateAgainstGmt } from '../../rules/check-dates.ts';
import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { checkTransmittedResolution } from '../check-image-labels.ts';
import { hasCheckLetter } from '../serial-tcn.ts';
import { ppiOf } from './check-images.ts';
import { NOMINAL_RESOLUTION } from './type-1.ts';

/** 520 pixels per inch, the most that section 5 allows, in pixels per millimetre. */
const MAX_RESOLUTION = 20.47;

/** Appendix 2. A TCR only draws a warning, since an ERR must be able to quote a wrong TCN. */
export function checkControlNumbers({ header }: CheckContext): Finding[] {
  return Object.entries({ TCN: errorAt, TCR: warningAt }).flatMap(([mnemonic, findingAt]) => {
    const number = header.text(mnemonic);
    return number && !hasCheckLetter(number) ? [findingAt(header.at(mnemonic), 'pruem.check-letter')] : [];
  });
}

/** Section 3.1.14. */
export function checkMoment(context: CheckContext): Finding[] {
  const { header, now } = context;
  const moment = header.text('GMT');
  if (!moment) return [];
  const date = parseDate(moment.slice(0, 'CCYYMMDD'.length));
  if (!date) return [errorAt(header.at('GMT'), 'pruem.gmt-format')];
  return now && daysBetween(utcDate(now), date) > 0
    ? [errorAt(header.at('GMT'), 'pruem.future-date')]
    : checkDateAgainstGmt(context);
}

/** Sections 3.1.11 and 5. */
export function checkResolutions(context: CheckContext): Finding[] {
  const { header } = context;
  const findings = ['NSR', 'NTR'].flatMap((mnemonic) => {
    const resolution = header.number(mnemonic);
    const isRight =
      resolution === undefined || (resolution >= Number(NOMINAL_RESOLUTION) && resolution <= MAX_RESOLUTION);
    return isRight ? [] : [errorAt(header.at(mnemonic), 'pruem.resolution')];
  });
  return findings.length > 0 ? findings : checkAgainstImages(context);
}

/** Section 3.1.12. A tagged image states its own resolution. */
function checkAgainstImages(context: CheckContext): Finding[] {
  const { header, records } = context;
  const isAt500 = [...records(13), ...records(15)].some((image) =>
    isSameResolution(ppiOf(image, 'HPS') ?? 0, PPI),
  );
  return isAt500 && isFiner((header.number('NTR') ?? 0) * MILLIMETRES_PER_INCH)
    ? [errorAt(header.at('NTR'), 'rules.other-resolution', { ppi: PPI })]
    : checkTransmittedResolution(context);
}
