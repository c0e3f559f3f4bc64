// Dates that cannot both be right, in any profile. Nothing says which is wrong, so each is a warning.

import { daysBetween, parseDate, utcDate, type CalendarDate } from '../dates.ts';
import type { CheckContext, CheckedRecord } from './checked-record.ts';
import { warningAt, type Finding } from './finding.ts';

const HOUR_MS = 60 * 60 * 1000;

/** In hours from UTC. */
const TIME_ZONES = { earliest: -12, latest: 14 };

export function isAfter(date: CalendarDate | undefined, limit: CalendarDate | undefined): boolean {
  return date !== undefined && limit !== undefined && daysBetween(limit, date) > 0;
}

/** 1.005 must be the date in some time zone at the moment of 1.014. */
export function checkDateAgainstGmt({ header }: CheckContext): Finding[] {
  const [sent, gmt = ''] = [header.date('DAT'), header.text('GMT')];
  const day = parseDate(gmt.slice(0, 8));
  if (!sent || !day) return [];
  const moment = Date.UTC(day.year, day.month - 1, day.day, Number(gmt.slice(8, 10)));
  const dateIn = (zone: number): CalendarDate => utcDate(new Date(moment + zone * HOUR_MS));
  const disagrees = isAfter(dateIn(TIME_ZONES.earliest), sent) || isAfter(sent, dateIn(TIME_ZONES.latest));
  return disagrees ? [warningAt(header.at('DAT'), 'rules.dates-disagree', { other: '1.014' })] : [];
}

/** For a date of something that has already happened when the transaction is made. */
export function checkNotAfterSending(
  record: CheckedRecord,
  mnemonic: string,
  header: CheckedRecord,
): Finding[] {
  return record
    .rows(mnemonic)
    .flatMap(([text = ''], occurrence) =>
      isAfter(parseDate(text), header.date('DAT'))
        ? [warningAt(record.at(mnemonic, { occurrence }), 'rules.dates-disagree', { other: '1.005' })]
        : [],
    );
}
