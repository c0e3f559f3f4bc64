import type { i18n } from 'i18next';
import { asText } from '../../../core/audit/csv.ts';
import type { ListedEntry } from '../../../core/audit/entries.ts';
import { twoDigits } from '../../../core/two-digits.ts';
import { changeText } from './change-wording.ts';

export function columnsOf([first]: readonly ListedEntry[]): string[] {
  return [
    'sequence',
    'time',
    ...(first?.station === undefined ? [] : ['source']),
    'operator',
    'action',
    'details',
  ];
}

/** One cell in the server's list, and none in a station's. */
export function sourceOf({ station }: ListedEntry, { t }: i18n): string[] {
  return station === undefined ? [] : [station ?? t('audit.server')];
}

/** The console adds words for the server's acts. A name that has none is spelled out: `Save link` for `saveLink`. */
export function wordFor(kind: 'actions' | 'details', name: string, { t }: i18n): string {
  const spelled = name.replaceAll(/-|(?=[A-Z])/g, ' ').toLowerCase();
  const defaultValue = spelled.charAt(0).toUpperCase() + spelled.slice(1);
  return t([`audit.${kind}.${name}`, `audit-console.${kind}.${name}`], { defaultValue });
}

/** Details whose values are our own words, and so are translated. */
const CODED = new Set(['state', 'sheet', 'by', 'series', 'mode', 'sought']);

/** Local time, in the one order that both languages and their spreadsheets read alike. */
export function localTime(instant: string): string {
  const time = new Date(instant);
  if (Number.isNaN(time.getTime())) return '';
  const date = [time.getFullYear(), time.getMonth() + 1, time.getDate()].map(twoDigits).join('-');
  return `${date} ${[time.getHours(), time.getMinutes(), time.getSeconds()].map(twoDigits).join(':')}`;
}

export function actionOf({ action, refusal }: ListedEntry, translator: i18n): string {
  const name = wordFor('actions', action, translator);
  return refusal ? translator.t('audit.refused', { action: name }) : name;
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
    return value.replaceAll(/[a-z-]+/g, (role) =>
      translator.t([`accounts.role-names.${role}`, `console.roles.${role}`], { defaultValue: role }),
    );
  return CODED.has(name)
    ? translator.t([`audit.values.${value}`, `audit-console.values.${value}`], { defaultValue: value })
    : value;
}

/** Each value is written after its label, which also keeps a spreadsheet from rounding a TCN. */
export function detailsOf(
  { caseId, tcn, mode, refusal, details, changes }: ListedEntry,
  translator: i18n,
): string[] {
  const facts = { case: caseId, tcn, reason: refusal, ...details, mode: mode === 'test' && mode };
  const lines = Object.entries<unknown>(facts)
    .filter(([, value]) => value || value === 0)
    .map(([name, value]) =>
      translator.t('audit.fact', {
        name: wordFor('details', name, translator),
        value: valueOf(name, String(value), translator),
      }),
    );
  if (changes?.length === 0) return [...lines, translator.t('audit.change.none')];
  return [...lines, ...(changes ?? []).map((change) => changeText(change, translator))];
}

export function spreadsheetRows(entries: readonly ListedEntry[], translator: i18n): string[][] {
  const headings = [...columnsOf(entries), 'utc', 'hash'].map((column) =>
    translator.t(`audit.columns.${column}`),
  );
  const rows = entries.map((entry) => [
    String(entry.sequence ?? ''),
    localTime(entry.at),
    ...sourceOf(entry, translator).map(asText),
    asText(entry.operator?.name ?? ''),
    actionOf(entry, translator),
    detailsOf(entry, translator).join(' | '),
    localTime(entry.at) && new Date(entry.at).toISOString(),
    entry.hash ?? '',
  ]);
  return [headings, ...rows];
}
