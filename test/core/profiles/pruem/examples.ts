import { createTransaction } from '../../../../core/nist/create.ts';
import { fieldNumberOf, type FieldValue, type Transaction } from '../../../../core/nist/transaction.ts';
import type { PartnerImage, PartnerSubmission } from '../../../../core/profiles/partner.ts';
import { pruemPartner } from '../../../../core/profiles/pruem/partner.ts';
import { pruem } from '../../../../core/profiles/pruem/profile.ts';
import { validate } from '../../../../core/rules/validate.ts';

export const now = new Date(2002, 5, 1, 12);

const word = (value: number) => [value >> 8, value & 0xff];

/** Only the markers and the frame header, which are all that the rules read. */
export function wsq(width: number, height: number, ratio = 12) {
  const bytes = new Uint8Array(Math.ceil((width * height) / ratio));
  bytes.set([0xff, 0xa0, 0xff, 0xa2, 0, 17, 0, 255, ...word(height), ...word(width)]);
  bytes.set([0xff, 0xa1], bytes.length - 2);
  return bytes;
}

export function finger(changes: Partial<PartnerImage> = {}): PartnerImage {
  const { width = 300, height = 400 } = changes;
  const data = wsq(width, height);
  return {
    record: 4,
    position: 2,
    impression: 1,
    width,
    height,
    ppi: 500,
    compression: 'wsq',
    data,
    ...changes,
  };
}

const CAPTURED = [['20020528']];

export const palm = (changes: Partial<PartnerImage> = {}) =>
  finger({
    record: 15,
    position: 22,
    impression: 10,
    ...changes,
    fields: { PCD: CAPTURED, ...changes.fields },
  });

export const latent = (changes: Partial<PartnerImage> = {}) =>
  finger({
    record: 13,
    position: 0,
    impression: 7,
    minutiae: [
      { x: 10, y: 390, direction: 90, kind: 'ending', reliability: 0.9 },
      { x: 299, y: 0, direction: 348.75, kind: 'bifurcation', reliability: 0.01 },
    ],
    ...changes,
    fields: { LCD: CAPTURED, ...changes.fields },
  });

/** `|` parts subfields, and `^` items. */
const valueOf = (text: string): FieldValue => text.split('|').map((items) => items.split('^'));

// The values are those of appendices 5 and 6.
const PERSON = { CRN: 'DE/E999999999', INF: 'Additional Information 123' };
const SCENE = { CNO: 'DE/E999999999', SQN: '0001', MID: 'A' };
const ANSWER = { TCR: '0200000004H', MN1: 'E999999999' };
const ERROR_EXAMPLE =
  '201: IDC - 1 FIELD 1.009 WRONG CONTROL CHARACTER\n115: IDC 0 FIELD 2.003 INVALID SYSTEM INFORMATION';

const EXAMPLES = {
  CPS: [PERSON, [finger(), finger({ position: 7 })]],
  PMS: [PERSON, [palm()]],
  MPS: [SCENE, [latent()]],
  MMS: [SCENE, [latent()]],
  SRE: [{ ...ANSWER, CRN: 'NL/222222222', RLS: 'CPS|I|001/001|999999' }, [finger()]],
  ERR: [{ ...ANSWER, ERM: ERROR_EXAMPLE }, []],
} as const;

export type Type = keyof typeof EXAMPLES;
export const TYPES: Type[] = ['CPS', 'PMS', 'MPS', 'MMS', 'SRE', 'ERR'];

export function build(
  type: Type,
  typed: Record<string, string> = {},
  images: PartnerSubmission['images'] = EXAMPLES[type][1],
) {
  const texts = { DAI: 'DE/BKA', ORI: 'NL/NAFIS', ...EXAMPLES[type][0], ...typed };
  const fields = Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, valueOf(text)]));
  return pruemPartner.assemble({ type, fields, images }, { now, serial: 4 });
}

/** Sets or removes a field in the last record of its type. */
export function edited({ records }: Transaction, tag: string, text?: string): Transaction {
  const number = fieldNumberOf(tag);
  const target = records.findLast(({ type }) => type === parseInt(tag, 10));
  const [header, ...rest] = records.map((record) => {
    if (record !== target) return record;
    const others = record.fields.filter((field) => field.number !== number);
    return { ...record, fields: text === undefined ? others : [...others, { number, value: valueOf(text) }] };
  });
  return createTransaction(header!.fields, rest);
}

export const findingsOf = (transaction: Transaction) => validate(transaction, pruem, { now });
