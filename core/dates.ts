/** A day on the calendar, in no time zone. January is month 1. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const DAY_MS = 24 * 60 * 60 * 1000;

/** The date on the station's wall, which is not the UTC date late in a Vancouver evening. */
export function localDate(moment: Date): CalendarDate {
  return { year: moment.getFullYear(), month: moment.getMonth() + 1, day: moment.getDate() };
}

export function utcDate(moment: Date): CalendarDate {
  return { year: moment.getUTCFullYear(), month: moment.getUTCMonth() + 1, day: moment.getUTCDate() };
}

/** Reads CCYYMMDD, if it is a real date from 1900 to 2099 (ICD 2.2.8). */
export function parseDate(text: string): CalendarDate | undefined {
  if (!/^(19|20)\d{6}$/.test(text)) return undefined;
  const date = {
    year: Number(text.slice(0, 4)),
    month: Number(text.slice(4, 6)),
    day: Number(text.slice(6)),
  };
  return formatDate(utcDate(new Date(midnightOf(date)))) === text ? date : undefined;
}

/** CCYYMMDD */
export function formatDate({ year, month, day }: CalendarDate): string {
  return String(year * 10_000 + month * 100 + day).padStart(8, '0');
}

/** CCYY-MM-DD, as a person types it. */
export function dashedDate(date: CalendarDate): string {
  return formatDate(date).replace(/(....)(..)(..)/, '$1-$2-$3');
}

/** CCYYMMDDhhmmssZ */
export function formatGmt(moment: Date): string {
  return moment.toISOString().replace(/[-:T]|\.\d+/g, '');
}

/** Negative when `to` is the earlier. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return (midnightOf(to) - midnightOf(from)) / DAY_MS;
}

/** 1 on 1 January. */
export function dayOfYear(date: CalendarDate): number {
  return daysBetween({ year: date.year, month: 1, day: 1 }, date) + 1;
}

/** Completed years. Someone born on 29 February gains a year on 1 March of a common year. */
export function ageOn(birth: CalendarDate, date: CalendarDate): number {
  const beforeBirthday = (date.month - birth.month || date.day - birth.day) < 0;
  return date.year - birth.year - Number(beforeBirthday);
}

function midnightOf({ year, month, day }: CalendarDate): number {
  return Date.UTC(year, month - 1, day);
}
