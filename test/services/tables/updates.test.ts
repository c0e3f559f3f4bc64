import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { textAt } from '../../../core/nist/transaction.ts';
import { assemble } from '../../../core/profiles/rcmp/assemble.ts';
import { rcmpWith } from '../../../core/profiles/rcmp/profile.ts';
import { editionInForce } from '../../../core/profiles/rcmp/updatable-tables.ts';
import { describeTransaction } from '../../../core/rules/describe.ts';
import type { Editions } from '../../../core/rules/profile.ts';
import { differencesBetween } from '../../../core/rules/tables/differences.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { writeCsv } from '../../../services/tables/csv.ts';
import { openTables } from '../../../services/tables/load.ts';
import { readUpdate } from '../../../services/tables/read-update.ts';
import { signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';

const HEADER = 'Version,Table,Code,English,French\n';
const HAIR = `${HEADER}002,2.808,02,Jet black,Noir de jais\n002,2.808,08,"Dyed, blue",Teint d’été\n`;
const FRENCH =
  'Mise à jour;;;;\r\n;;;;\r\nTableau;Code;Français;Anglais;Version\r\n2,808;2;Noir de jais;Jet black;2\r\n;;;;\r\n2,808;8;Teint d’été;Dyed, blue;\r\n';
const entries = [
  { code: '02', en: 'Jet black', fr: 'Noir de jais' },
  { code: '08', en: 'Dyed, blue', fr: 'Teint d’été' },
];

it.each([
  ['UTF-8', Buffer.from(HAIR)],
  ['a mark and sep=', Buffer.from(`\uFEFFsep=,\r\n${HAIR}`)],
  ['French Excel', iconv.encode(FRENCH, 'windows-1252')],
  ['Unicode text', Buffer.from(`\uFEFF${FRENCH.replaceAll(';', '\t')}`, 'utf16le')],
  ['JSON', Buffer.from(JSON.stringify({ version: 2, tables: { '2.808': entries } }))],
])('reads %s', (_, file) => {
  const { version, tables } = valueOf(readUpdate(file, NO_UPDATES));
  expect([version, tables.find(({ id }) => id === '2.808')?.entries]).toEqual(['002', entries]);
});

it.each([
  ['2,2.808,1,a,b\n\n2,2.808,01,c,d', 'repeated-code', 4],
  ['2,2.808,1,"a\nb",b\n2,2.808,100,c,d', 'bad-code', 4],
  ['2,2.808,1,a,b\n3,2.808,2,c,d', 'two-versions', 3],
  ['2,2.808,1,a,b\n2,2.808,2,"c,d', 'bad-quotes', 3],
  ['2,2.808,1,a, b,c', 'extra-cells', 2],
  ['2,2.808,1,a', 'bad-wording', 2],
  ['2,A-1,1,a,b', 'unknown-table', 2],
  ['two,2.808,1,a,b', 'bad-version', 2],
  ['2,A-6,4,a,b', 'needed-code', undefined],
  ['', 'no-codes', undefined],
])('refuses %j', (rows, code, line) => {
  const error = errorOf(readUpdate(Buffer.from(HEADER + rows), NO_UPDATES));
  expect([error.code, error.params?.line]).toEqual([`tables.${code}`, line]);
});

it('refuses a file past the limit', () => {
  expect(errorOf(readUpdate(new Uint8Array(1_000_001), NO_UPDATES)).code).toBe('tables.too-large');
});

it('reads its own download unchanged, and writes no formula', () => {
  expect(
    differencesBetween(
      editionInForce(NO_UPDATES),
      valueOf(readUpdate(writeCsv(editionInForce(NO_UPDATES)), NO_UPDATES)),
    ),
  ).toEqual([]);
  const edition = valueOf(readUpdate(Buffer.from(`${HEADER}2,2.808,1,=1+1,b`), NO_UPDATES));
  expect(Buffer.from(writeCsv(edition)).toString()).toContain(`"'=1+1"`);
  expect(valueOf(readUpdate(writeCsv(edition), NO_UPDATES))).toEqual(edition);
});

function enrol(hair: string, editions: Editions) {
  const { transaction, findings } = assemble(
    { type: 'IMM', fields: { HAI: [[hair]] }, flats: [] },
    { now: new Date(), editions },
  );
  const faults = findings.filter(({ tag }) => ['2.808', '2.8911'].includes(tag)).map(({ code }) => code);
  return { transaction, faults, version: textAt(transaction, '2.8911') };
}

const hairIn = (...given: Parameters<typeof describeTransaction>) =>
  describeTransaction(...given).records[1]?.fields.find(({ tag }) => tag === '2.808')?.occurrences[0]?.[0]
    ?.entry?.en;

it('previews, installs and rolls back, and old packets keep their meaning', async () => {
  const { host, dataDir } = await signedIn();
  const file = Buffer.from(HAIR);
  const old = enrol('02', NO_UPDATES).transaction;
  const { differences } = valueOf(await host.previewTables({ file }));
  expect(differences.map(({ code }) => code).join(' ')).toBe('00 01 02 03 04 05 06 07 08');
  expect(enrol('08', valueOf(await host.readTables())).faults).toEqual(['rules.not-a-choice']);

  valueOf(await host.installTables({ file }));
  const installed = valueOf(await openTables(dataDir).load());
  const rcmp = rcmpWith(installed);
  expect(enrol('08', installed)).toMatchObject({ faults: [], version: '002' });
  expect(enrol('01', installed).faults).toEqual(['rules.not-a-choice']);
  const newer = enrol('02', installed).transaction;
  expect([hairIn(old, rcmp), hairIn(newer, rcmp), hairIn(newer, rcmp, old)]).toEqual([
    'Black',
    'Jet black',
    'Black',
  ]);
  expect(errorOf(await host.installTables({ file })).code).toBe('tables.not-newer');

  expect(errorOf(await host.switchTables({ version: '007' })).code).toBe('tables.no-such-version');
  const rolledBack = valueOf(await host.switchTables({ version: '001' }));
  expect(enrol('01', rolledBack)).toMatchObject({ faults: [], version: '001' });
  expect(hairIn(newer, rcmpWith(rolledBack))).toBe('Jet black');
});

it('keeps apart the tables of two stations in one process', async () => {
  const [one, other] = [await signedIn(), await signedIn()];
  valueOf(await one.host.installTables({ file: Buffer.from(HAIR) }));
  const exported = [valueOf(await one.host.exportTables()), valueOf(await other.host.exportTables())];
  expect(exported.map((file) => valueOf(readUpdate(file, NO_UPDATES)).version)).toEqual(['002', '001']);
});
