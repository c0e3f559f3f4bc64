import { daysBetween, parseDate, utcDate } from '../../dates.ts';
import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { hasCheckLetter } from '../serial-tcn.ts';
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
export function checkMoment({ header, now }: CheckContext): Finding[] {
  const moment = header.text('GMT');
  if (!moment) return [];
  const date = parseDate(moment.slice(0, 'CCYYMMDD'.length));
  if (!date) return [errorAt(header.at('GMT'), 'pruem.gmt-format')];
  return now && daysBetween(utcDate(now), date) > 0 ? [errorAt(header.at('GMT'), 'pruem.future-date')] : [];
}

/** Sections 3.1.11 and 5. */
export function checkResolutions({ header }: CheckContext): Finding[] {
  return ['NSR', 'NTR'].flatMap((mnemonic) => {
    const resolution = header.number(mnemonic);
    const isRight =
      resolution === undefined || (resolution >= Number(NOMINAL_RESOLUTION) && resolution <= MAX_RESOLUTION);
    return isRight ? [] : [errorAt(header.at(mnemonic), 'pruem.resolution')];
  });
}
