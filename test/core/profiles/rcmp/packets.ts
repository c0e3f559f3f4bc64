// Sound packets with invented details, and the means to break them one rule at a time.

import { FINGERS_OF, type FlatPosition } from '../../../../core/fingers/positions.ts';
import { createTransaction } from '../../../../core/nist/create.ts';
import {
  fieldNumberOf,
  type Field,
  type NistRecord,
  type Transaction,
} from '../../../../core/nist/transaction.ts';
import { assemble } from '../../../../core/profiles/rcmp/assemble.ts';
import type { Submission, SubmittedFlat } from '../../../../core/profiles/rcmp/submission.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { NO_UPDATES } from '../../../../core/rules/tables/editions.ts';
import { validate } from '../../../../core/rules/validate.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { rcmp } from '../../../support/profiles.ts';
import { valueFrom } from '../../nist/files.ts';

/** Midday on 15 March 2026, wherever the tests run. */
export const now = new Date(2026, 2, 15, 12);

export const DCN = '12607406123450001109';
export const IID = '400000000017';

/** Only the frame header and the end marker are real: the validator reads no more. */
export function wsqShell(width: number, height: number, ratio = 15) {
  const bytes = new Uint8Array(Math.round((width * height) / ratio));
  bytes.set([0xff, 0xa0, 0xff, 0xa2, 0, 17, 0, 255, height >> 8, height & 255, width >> 8, width & 255]);
  bytes.set([0xff, 0xa1], bytes.length - 2);
  return bytes;
}

export function flat(position: FlatPosition, without: number[] = []): SubmittedFlat {
  const boxes = FINGERS_OF[position]
    .map((finger, index) => ({
      finger,
      left: index * 100,
      right: index * 100 + 90,
      top: 10,
      bottom: 200,
      nfiq: 2,
    }))
    .filter(({ finger }) => !without.includes(finger));
  return { position, source: 'livescan', wsq: wsqShell(400, 300), width: 400, height: 300, boxes };
}

export const ALL_FLATS = [flat(13), flat(14), flat(15)];

const AGENCIES = { OAI: 'ON12345', DAI: 'ON00001', LGF: 'E' };
const PERSON = { NAME: 'EXAMPLE|ANA', SEX: 'F', DOB: '19900412' };
const CAPTURE = { IMA: 'ACME|FLAT 60|SN-1', NOTF: 'OFFICER 17', FPCL: 'OTTAWA' };

const TYPED = {
  IMM: { ...AGENCIES, ...PERSON, ...CAPTURE, NFT: 'OFFICER 17', PCI: '608' },
  VER: { ...AGENCIES, ...CAPTURE, AFN: `04|${IID}` },
  IMA: { ...AGENCIES, ...PERSON, NFT: 'OFFICER 17', IID, AMR: '01', DCR: DCN },
  IMP: { ...AGENCIES, NFT: 'OFFICER 17', IID },
};

export function submission(
  type: Submission['type'],
  typed: Record<string, string> = {},
  flats = type === 'IMM' || type === 'VER' ? ALL_FLATS : [],
): Submission {
  const entries = Object.entries({ ...TYPED[type], ...typed });
  return { type, flats, fields: Object.fromEntries(entries.map(([key, text]) => [key, valueFrom(text)])) };
}

export const assembled = (...given: Parameters<typeof submission>) =>
  assemble(submission(...given), { editions: NO_UPDATES, now });

const REPLIES: Record<string, Edits> = {
  ACKT: {},
  SRE: { '2.800': DCN, '2.875': 'Y' },
  SRV: { '2.8955': 'I', '2.8973': `04|${IID}` },
  IMAR: { '2.8964': IID, '2.8966': '20260315', '2.8967': '01' },
  IMPR: { '2.8964': IID, '2.8972': '20260315' },
  ERRT: { '2.8060': '12|MISSING TAG' },
  ERRV: { '2.8060': '12|MISSING TAG', '2.8973': `04|${IID}` },
};

/** A packet of any of the eleven types with nothing wrong in it. */
export function sound(type: string): Transaction {
  if (type in TYPED) return assembled(type as Submission['type']).transaction;
  const [header] = edited(sound('IMP'), { '1.004': type, '1.010': '0612345000042' }).records;
  const bare = createTransaction(header!.fields, [{ type: 2, fields: [{ number: 2, value: [['00']] }] }]);
  return edited(bare, { '2.8910': '210', ...REPLIES[type] });
}

/** By tag. Null removes a field. */
export type Edits = Record<string, string | Uint8Array | null>;

/** Changes the first record of each tag's type. */
export function edited(transaction: Transaction, edits: Edits): Transaction {
  const records = [...transaction.records];
  for (const [tag, content] of Object.entries(edits)) {
    const index = records.findIndex(({ type }) => type === parseInt(tag, 10));
    const { type, fields } = records[index]!;
    const number = fieldNumberOf(tag);
    const kept: Field[] = fields.filter((field) => field.number !== number);
    if (typeof content === 'string') kept.push({ number, value: valueFrom(content) });
    else if (content) kept.push({ number, value: [], data: content });
    records[index] = { type, fields: kept.sort((a, b) => a.number - b.number) };
  }
  return { records };
}

/** The same header, with 1.003 made right for other records. */
export function withRecords({ records }: Transaction, change: (others: NistRecord[]) => NistRecord[]) {
  const header = records[0]!.fields.filter(({ number }) => number !== 3);
  return createTransaction(header, change(records.slice(1)));
}

const translators = [createTranslator('en'), createTranslator('fr')];

/** As `2.806 rules.too-long`, with `?` after a warning. Throws if either language cannot word one. */
export function summary(findings: readonly Finding[]) {
  return findings.map(({ tag, code, params, severity }) => {
    for (const translator of translators) {
      const message = translator.t(code, { ...params });
      if (/\{\{|\$t\(|^(rules|rcmp)\.|fingers\.\d/.test(message)) throw new Error(`Not worded: ${message}`);
    }
    return `${tag} ${code}${severity === 'warning' ? '?' : ''}`;
  });
}

export const faultsOf = (transaction: Transaction) => summary(validate(transaction, rcmp, { now }));

export const faults = (type: string, edits: Edits) => faultsOf(edited(sound(type), edits));
