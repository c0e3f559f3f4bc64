import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readTransaction } from '../../../../core/nist/read.ts';
import { fieldOf, recordsOf, textOf } from '../../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../../core/nist/write.ts';
import { detectProfile } from '../../../../core/profiles/index.ts';
import { assemble } from '../../../../core/profiles/rcmp/assemble.ts';
import { COUNTRIES } from '../../../../core/profiles/rcmp/countries.ts';
import { PROVINCE_NUMBERS, STATES } from '../../../../core/profiles/rcmp/regions.ts';
import * as tables from '../../../../core/profiles/rcmp/tables.ts';
import type { SubmittedFlat } from '../../../../core/profiles/rcmp/submission.ts';
import { SUBMISSION_TYPES } from '../../../../core/profiles/rcmp/transaction-types.ts';
import { describeTransaction } from '../../../../core/rules/describe.ts';
import type { CodeTable } from '../../../../core/rules/profile.ts';
import { NO_UPDATES, tableIn } from '../../../../core/rules/tables/editions.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { corpusBytes, corpusJson, corpusNames, corpusPath, hasCorpus } from '../../../support/corpus.ts';
import { rcmp } from '../../../support/profiles.ts';
import { valueOf } from '../../../support/results.ts';
import { DCN, faultsOf, sound, submission } from './packets.ts';

const open = (folder: string, name: string) => valueOf(readTransaction(corpusBytes(folder, name)));

/** The corpus's flats were compressed at a fixed bit rate, to well over 15:1. */
const faultsIn = (folder: string, name: string) =>
  faultsOf(open(folder, name)).filter((fault) => fault !== '14.999 rcmp.compression-ratio?');

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(corpusNames('rcmp/valid'))('valid/%s has no fault', (name) => {
    expect(detectProfile(open('rcmp/valid', name), NO_UPDATES)).toEqual(rcmp);
    expect(faultsIn('rcmp/valid', name)).toEqual([]);
  });

  it.each(Object.entries<string>(corpusJson('rcmp/invalid/expected.json')))(
    'invalid/%s has errors only at %s',
    (name, tag) => {
      const places = faultsIn('rcmp/invalid', name).map((fault) => fault.replace(/ [\w.-]+/, ''));
      expect(places).toEqual(name.startsWith('thumbs') ? [tag, tag] : [tag]);
    },
  );

  it.each(corpusNames('rcmp/replies'))(
    'replies/%s has no finding, and is named and decoded in full',
    (name) => {
      const reply = open('rcmp/replies', name);
      const fields = describeTransaction(reply, detectProfile(reply, NO_UPDATES)).records.flatMap(
        (record) => record.fields,
      );
      const items = fields.flatMap(({ occurrences }) => occurrences.flat());
      expect(faultsOf(reply)).toEqual([]);
      expect(fields.filter(({ label }) => !label)).toEqual([]);
      expect(items.filter(({ kind, value, entry }) => kind === 'code' && value && !entry)).toEqual([]);
    },
  );

  it.each(corpusNames('packets'))('packets/%s is described, though it is not the RCMP’s', (name) => {
    const transaction = open('packets', name);
    const translator = createTranslator('fr');
    const labelled = describeTransaction(transaction, undefined).records.flatMap((record) => [
      record,
      ...record.fields,
    ]);
    expect(detectProfile(transaction, NO_UPDATES)).toBeUndefined();
    expect(labelled.filter(({ label }) => label && !translator.exists(label))).toEqual([]);
    expect(faultsOf(transaction)).not.toEqual([]);
  });

  it('valid/imm.nist is assembled byte for byte from its details', () => {
    const flats = recordsOf(open('rcmp/valid', 'imm.nist'), 14).map((record) => ({
      position: Number(textOf(record, 13)),
      source: 'livescan',
      wsq: fieldOf(record, 999)!.data,
      width: Number(textOf(record, 6)),
      height: Number(textOf(record, 7)),
      boxes: fieldOf(record, 21)!.value.map((row) => {
        const [finger, left, right, top, bottom] = row.map(Number);
        return { finger, left, right, top, bottom, nfiq: 2 };
      }),
    })) as SubmittedFlat[];
    const typed = {
      NAME: "O'Example-Test|Ana|María",
      DOB: '1990-04-12',
      IMA: 'ACME|FLAT 60|SN-0001',
      GMT: '20260315143000Z',
    };
    const options = { now: new Date(2026, 2, 15, 12), numbers: { tcn: '0612345000042', dcn: DCN } };
    const { transaction } = assemble(submission('IMM', typed, flats), { ...options, editions: NO_UPDATES });
    expect(Buffer.compare(writeTransaction(transaction), corpusBytes('rcmp/valid/imm.nist'))).toBe(0);
  });
});

const icd = corpusPath('../specs/rcmp-nps-nist-icd-2.1.0.txt');

describe.skipIf(!existsSync(icd))('the ICD’s text', () => {
  /** The rows from a table's first heading to the next text that is not a table. */
  function rowsOf(heading: string, end: string) {
    const text = readFileSync(icd, 'utf8');
    const start = text.indexOf(`\n${heading}`);
    return text
      .slice(start, text.indexOf(`\n${end}`, start))
      .split('\n')
      .map((line) => line.split('\t'))
      .filter(([code, english]) => english && /^[A-Z\d]{1,3}$/.test(code!));
  }
  const firstLetters = (label = '') =>
    label
      .normalize('NFD')
      .toUpperCase()
      .replace(/[^A-Z]/g, '')
      .slice(0, 2);

  it.each<[string, string, CodeTable]>([
    ['Code Table 2.807', '2.808:', tables.SEXES],
    ['Code Table 2.808', '2.809:', tables.HAIR_COLOURS],
    ['Code Table 2.809', '2.810:', tables.EYE_COLOURS],
    ['Code Table 2.814', '2.819:', tables.RACES],
    ['Code Table 2.875', '2.887:', tables.YES_OR_NO],
    ['Code Table 2.893', '2.894:', tables.OVERRIDE_REASONS],
    ['Code Table 2.8084', '2.8106:', tables.MISSING_PRINT_REASONS],
    ['Code Table 2.8953A', 'Code Table 2.8953B', tables.FILES_SEARCHED],
    ['Code Table 2.8953B', '2.8955:', tables.SEARCH_RESULTS],
    ['Code Table 2.8955', '2.8960:', tables.VERIFICATION_RESULTS],
    ['Code Table 2.8960', '2.8961:', tables.IMMIGRATION_FILE_TYPES],
    ['Code Table 2.8967', '2.8968:', tables.AMENDMENT_REASONS],
    ['Code Table 2.8973', '4.3 ', tables.AFIS_FILE_TYPES],
    ['Table A-5', 'Table A-6', STATES],
    [
      'Table A-6',
      '997',
      {
        id: COUNTRIES.id,
        entries: tableIn(NO_UPDATES, COUNTRIES).entries.filter(({ code }) => code < '997'),
      },
    ],
  ])('has the same codes in %s', (heading, end, table) => {
    const { entries } = tableIn(NO_UPDATES, table);
    // D.C. is spelled out.
    const stated = rowsOf(heading, end).map(
      ([code, english]) => `${code} ${firstLetters(english?.replace('D.C.', 'DI'))}`,
    );
    expect(entries.map(({ code, en }) => `${code} ${firstLetters(en)}`).sort()).toEqual(stated.sort());
  });

  it('has the same province numbers', () => {
    expect([...PROVINCE_NUMBERS]).toEqual(rowsOf('Table A-4', 'Table A-5').map((row) => [row[0], row[3]]));
  });
});

const an2ktool = join(process.env.NBIS_BIN ?? '', 'an2ktool');

describe.skipIf(!process.env.NBIS_BIN)('NBIS’s an2ktool', () => {
  it.each(SUBMISSION_TYPES)('reads every item of our %s', (type) => {
    const folder = mkdtempSync(join(tmpdir(), 'efcd-an2k-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const transaction = sound(type);
    writeFileSync(join(folder, 'packet.nist'), writeTransaction(transaction));

    const printed = execFileSync(an2ktool, ['-print', 'all', 'packet.nist'], {
      cwd: folder,
      encoding: 'latin1',
      stdio: 'pipe',
    });
    const items = [...printed.replaceAll('\x1f', '').matchAll(/\[\d+\.(\d+)\]=(.*)/g)].filter(
      ([, number]) => number !== '999',
    );
    const ours = transaction.records.flatMap(({ fields }) => fields.flatMap(({ value }) => value.flat()));
    expect(items.map(([, , text]) => text)).toEqual(ours);
  });
});
