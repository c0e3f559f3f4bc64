import { COLUMNS, type Column } from '../../core/profiles/rcmp/table-rows.ts';

/** In either language, once accents, spaces and punctuation are gone. */
const HEADINGS: Readonly<Record<Column, RegExp>> = {
  version: /^(version|tableversion|versiondestables|stv|28911)$/,
  table: /^(table|tableau)$/,
  code: /^code$/,
  en: /^(description|libelle)?(en|english|anglaise?)(description)?$/,
  fr: /^(description|libelle)?(fr|french|francaise?)(description)?$/,
};

export function columnHeaded(heading: string): Column | undefined {
  const bare = heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');
  return COLUMNS.find((column) => HEADINGS[column].test(bare));
}

export function tidy(cell: string): string {
  return cell
    .normalize()
    .replace(/\p{Format}/gu, '')
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim();
}
