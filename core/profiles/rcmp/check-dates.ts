import { ageOn, daysBetween, parseDate, utcDate } from '../../dates.ts';
import { PLAIN_IMPRESSION } from '../../fingers/positions.ts';
import { checkDateAgainstGmt, isAfter } from '../../rules/check-dates.ts';
import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { dcnDate, endsInCheckDigit } from './control-numbers.ts';

/** In years (ICD 4.2, 2.8022 and 2.8971). */
const MIN_AGE = 12;
const MAX_AGE = 130;
const MAX_RETENTION = 100;

/** No time zone's date is further than this ahead of UTC's. */
const MAX_DAYS_AHEAD = 1;

/** A sitting may run past midnight. */
const MAX_DAYS_OF_CAPTURE = 1;

/** ICD 4.1, 1.014. */
export function checkClock(context: CheckContext): Finding[] {
  const { header, now } = context;
  const today = now && utcDate(now);
  const findings: Finding[] = [];
  const sent = header.date('DAT');
  if (today && sent && daysBetween(today, sent) > MAX_DAYS_AHEAD) {
    findings.push(warningAt(header.at('DAT'), 'rcmp.in-the-future'));
  }
  const gmt = header.text('GMT');
  const gmtDate = parseDate(gmt?.slice(0, 8) ?? '');
  if (gmt && !gmtDate) findings.push(errorAt(header.at('GMT'), 'rcmp.gmt-format'));
  if (isAfter(gmtDate, today)) findings.push(errorAt(header.at('GMT'), 'rcmp.in-the-future'));
  return findings.length > 0 ? findings : checkDateAgainstGmt(context);
}

/** ICD 4.2, 2.8038. A capture date that merely repeats it is not reported again. */
export function checkCaptureDates({ header, records }: CheckContext): Finding[] {
  const fingerprinted = records(2)[0]?.text('DPR');
  const flats = records(14).filter((flat) => flat.text('TCD') !== fingerprinted);
  return [
    ...records(2).map((record) => ({ record, mnemonic: 'DPR' })),
    ...flats.map((record) => ({ record, mnemonic: 'TCD' })),
  ]
    .filter(({ record, mnemonic }) => isAfter(record.date(mnemonic), header.date('DAT')))
    .map(({ record, mnemonic }) => errorAt(record.at(mnemonic), 'rcmp.after-submission'));
}

/** A flat is taken on the date fingerprinted, or in a verification as it is sent. A card may be scanned later. */
export function checkCaptureDatesAgree({ header, records }: CheckContext): Finding[] {
  const sent = header.date('DAT');
  const [record, mnemonic] = header.text('TOT') === 'VER' ? [header, 'DAT'] : [records(2)[0], 'DPR'];
  const expected = record?.date(mnemonic);
  if (!record || !expected || isAfter(expected, sent)) return [];
  return records(14).flatMap((flat) => {
    const captured = flat.date('TCD');
    if (!captured || isAfter(captured, sent)) return [];
    const days = daysBetween(expected, captured);
    const isCard = flat.number('IMP') === PLAIN_IMPRESSION.card;
    return (isCard ? -days : Math.abs(days)) > MAX_DAYS_OF_CAPTURE
      ? [warningAt(flat.at('TCD'), 'rules.dates-disagree', { other: record.at(mnemonic).tag })]
      : [];
  });
}

export function checkAgeWhenFingerprinted({ records }: CheckContext): Finding[] {
  return records(2).flatMap((record) => {
    const [birth, fingerprinted] = [record.date('DOB'), record.date('DPR')];
    if (!birth || !fingerprinted) return [];
    const age = ageOn(birth, fingerprinted);
    if (age < 0) return [errorAt(record.at('DOB'), 'rcmp.born-after-fingerprinting')];
    if (age < MIN_AGE) return [errorAt(record.at('DOB'), 'rcmp.too-young', { years: MIN_AGE })];
    return age > MAX_AGE ? [errorAt(record.at('DOB'), 'rcmp.too-old', { years: MAX_AGE })] : [];
  });
}

/** The ICD sets no bounds on these dates, so an impossible one is only a warning. */
export function checkMissingFingerDates({ records }: CheckContext): Finding[] {
  return records(2).flatMap((record) =>
    record.rows('MFR').flatMap(([position, , text], occurrence) => {
      const date = parseDate(text ?? '');
      const isImpossible = isAfter(date, record.date('DPR')) || isAfter(record.date('DOB'), date);
      const place = record.at('MFR', { occurrence, item: 2, ...(position && { finger: Number(position) }) });
      return isImpossible ? [warningAt(place, 'rcmp.missing-date')] : [];
    }),
  );
}

export function checkAmendmentDates({ header, records }: CheckContext): Finding[] {
  const sent = header.date('DAT');
  if (!sent) return [];
  return records(2).flatMap((record) => {
    const findings: Finding[] = [];
    // The prints were taken no later than today, and no later than the day of their DCN.
    const birth = record.date('DOB');
    const dcr = record.text('DCR');
    const enrolled = dcr && endsInCheckDigit(dcr) ? dcnDate(dcr) : undefined;
    if (birth && ageOn(birth, sent) < MIN_AGE) {
      findings.push(errorAt(record.at('DOB'), 'rcmp.too-young', { years: MIN_AGE }));
    } else if (birth && enrolled && ageOn(birth, enrolled) < MIN_AGE) {
      findings.push(warningAt(record.at('DOB'), 'rcmp.too-young-when-enrolled', { years: MIN_AGE }));
    } else if (birth && ageOn(birth, enrolled ?? sent) > MAX_AGE) {
      findings.push(warningAt(record.at('DOB'), 'rcmp.too-old', { years: MAX_AGE }));
    }
    const end = record.date('RDA');
    if (isAfter(sent, end) || isAfter(end, { ...sent, year: sent.year + MAX_RETENTION })) {
      findings.push(errorAt(record.at('RDA'), 'rcmp.retention-range', { years: MAX_RETENTION }));
    }
    return findings;
  });
}
