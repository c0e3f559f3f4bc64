import type { i18n } from 'i18next';
import { asText } from '../../../core/audit/csv.ts';
import type { AuditEntry } from '../../../core/audit/entries.ts';
import { twoDigits } from '../../../core/two-digits.ts';

export const COLUMNS = ['sequence', 'time', 'operator', 'action', 'details'] as const;

/** Details whose values are our own words, and so are translated. */
const CODED = new Set(['state', 'sheet', 'by', 'series', 'mode']);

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

/** The log keeps a message's code but not its parameters, which may be personal. */
function messageOf(code: string, translator: i18n): string {
  const find = (key: string): unknown => translator.getResource(translator.language, 'translation', key);
  const message = find(code) ?? find(`${code}_other`);
  return typeof message === 'string' ? message.replaceAll(/\$t\(.*?\)|\{\{.*?\}\}/g, '…') : code;
}

function valueOf(name: string, value: string, translator: i18n): string {
  if (name === 'reason' || name === 'doubt') return messageOf(value, translator);
  if (name === 'roles')
    return value.replaceAll(/[a-z-]+/g, (role) => translator.t(`accounts.role-names.${role}`));
  return CODED.has(name) ? translator.t(`audit.values.${value}`, value) : value;
}

/** Each value is written after its label, which also keeps a spreadsheet from rounding a TCN. */
export function detailsOf({ caseId, tcn, mode, refusal, details }: AuditEntry, translator: i18n): string[] {
  const facts = { case: caseId, tcn, reason: refusal, ...details, mode: mode === 'test' && mode };
  return Object.entries<unknown>(facts)
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) =>
      translator.t('audit.fact', {
        name: translator.t(`audit.details.${name}`, name),
        value: valueOf(name, String(value), translator),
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
