import { ageOn, daysBetween, parseDate, utcDate, type CalendarDate } from '../../dates.ts';
import type { CheckContext } from '../../rules/checked-record.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';

/** In years (ICD 4.2, 2.8022 and 2.8971). */
const MIN_AGE = 12;
const MAX_AGE = 130;
const MAX_RETENTION = 100;

/** No time zone's date is further than this ahead of UTC's. */
const MAX_DAYS_AHEAD = 1;

function isAfter(date: CalendarDate | undefined, limit: CalendarDate | undefined): boolean {
  return date !== undefined && limit !== undefined && daysBetween(limit, date) > 0;
}

/** ICD 4.1, 1.014. */
export function checkClock({ header, now }: CheckContext): Finding[] {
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
  return findings;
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
    // An amendment does not say when the prints were taken, but it was no later than today.
    const birth = record.date('DOB');
    if (birth && ageOn(birth, sent) < MIN_AGE) {
      findings.push(errorAt(record.at('DOB'), 'rcmp.too-young', { years: MIN_AGE }));
    }
    const end = record.date('RDA');
    if (isAfter(sent, end) || isAfter(end, { ...sent, year: sent.year + MAX_RETENTION })) {
      findings.push(errorAt(record.at('RDA'), 'rcmp.retention-range', { years: MAX_RETENTION }));
    }
    return findings;
  });
}
