import type { i18n } from 'i18next';
import { asText } from '../../core/audit/csv.ts';
import type { AuditEntry } from '../../core/audit/entries.ts';
import { twoDigits } from '../app/format.ts';

export const COLUMNS = ['sequence', 'time', 'operator', 'action', 'details'] as const;

/** Details whose values are our own words, and so are translated. */
const CODED = new Set(['state', 'sheet', 'by', 'series']);

/** Local time, in the one order that both languages and their spreadsheets read alike. */
export function localTime(instant: string): string {
  const time = new Date(instant);
  if (Number.isNaN(time.getTime())) return '';
  const date = [time.getFullYear(), time.getMonth() + 1, time.getDate()].map(twoDigits).join('-');
  return `${date} ${[time.getHours(), time.getMinutes(), time.getSeconds()].map(twoDigits).join(':')}`;
}

export function actionOf({ action, refusal }: AuditEntry, { t }: i18n): string {
  const name = t(`audit.actions.${action}`);
  return refusal ? t('audit.refused', { action: name }) : name;
}

/** Each follows its label, which also keeps a spreadsheet from rounding a TCN. */
export function detailsOf({ caseId, tcn, mode, refusal, details }: AuditEntry, { t }: i18n): string[] {
  const facts = {
    case: caseId,
    tcn,
    ...details,
    reason: refusal ?? details?.reason,
    mode: mode === 'test' && t('app.modes.test'),
  };
  return Object.entries(facts)
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) =>
      t('audit.fact', {
        name: t(`audit.details.${name}`, name),
        value: CODED.has(name) ? t(`audit.values.${value}`, String(value)) : value,
      }),
    );
}

export function spreadsheetRows(entries: readonly AuditEntry[], translator: i18n): string[][] {
  const headings = [...COLUMNS, 'utc', 'hash'].map((column) => translator.t(`audit.columns.${column}`));
  const rows = entries.map((entry) => [
    String(entry.sequence),
    localTime(entry.at),
    asText(entry.operator?.name ?? ''),
    actionOf(entry, translator),
    detailsOf(entry, translator).join(' | '),
    entry.at,
    entry.hash,
  ]);
  return [headings, ...rows];
}
