import { formatDate, localDate } from '../../dates.ts';
import { PPI } from '../../imaging/image.ts';
import { createTransaction } from '../../nist/create.ts';
import { LENGTH_FIELD, type NistRecord, type Transaction } from '../../nist/transaction.ts';
import { recordLength } from '../../nist/write.ts';
import { atTypedOccurrence, fieldsOf, strictly, toValues } from '../../rules/assembly.ts';
import { errorAt, type Finding } from '../../rules/finding.ts';
import { normaliseFields } from '../../rules/normalise-fields.ts';
import { normaliseLine } from '../../rules/normalise.ts';
import type { FieldValue, FieldValues } from '../../rules/profile.ts';
import { validate } from '../../rules/validate.ts';
import { twoDigits } from '../../two-digits.ts';
import type { PartnerImage, PartnerProfile } from '../partner.ts';
import { serialTcn } from '../serial-tcn.ts';
import { buildImage, entry, checkGiven } from './build-image.ts';
import { PER_IMAGE, SET_SIZES } from './check-text.ts';
import { FINGERS, perDecimetre, SIGNATURES } from './image-records.ts';
import { interpol } from './profile.ts';
import { LAST_SINGLE_FINGER, ROLLED_IMPRESSIONS } from './tables.ts';
import { HEADER, type2AsSent, type2Fields } from './text-records.ts';

/** ANSI/NIST-CSL 1-1993 (1.02). */
const STANDARD_VERSION = '0200';
/** The only version of itself that the text mentions (2.003). */
const SYSTEM_VERSION = '0201';

const OUTGOING = strictly(interpol);

export const assemble: PartnerProfile['assemble'] = ({ type, fields, images }, { now, serial = 0 }) => {
  const rules = [...HEADER, ...type2Fields(type)];
  const { values: given, changes, typedIndices } = normaliseFields(rules, fields);
  const ordered = images.toSorted((a, b) => a.record - b.record || a.position - b.position);
  const resolutions = new Set(images.filter(({ record }) => record === FINGERS.type).map(({ ppi }) => ppi));
  const [ppi = PPI] = resolutions;
  const resolution = (perDecimetre(ppi) / 100).toFixed(2).padStart(5, '0');

  const values = toValues({
    VER: STANDARD_VERSION,
    DAT: formatDate(localDate(now)),
    TCN: serialTcn(now, serial),
    NSR: resolution,
    NTR: resolution,
    IDC: '00',
    SYS: SYSTEM_VERSION,
    ...withPrintSet(given, ordered),
    TOT: [[normaliseLine(type)]],
  });
  const built = ordered.map((image, index) => buildImage(image, index + 1));
  const transaction = withShortTags(
    createTransaction(fieldsOf(HEADER, values), [
      type2AsSent({ type: 2, fields: fieldsOf(type2Fields(type), values) }),
      ...built.flatMap((result) => (result.ok ? [result.value] : [])),
    ]),
  );

  const findings = [
    ...checkGiven(rules, fields),
    ...built.flatMap((result) => (result.ok ? [] : result.error)),
    ...validate(transaction, OUTGOING, { now })
      .filter((finding) => !isOnCopy(finding, typedIndices))
      .map((finding) => atTypedOccurrence(finding, typedIndices)),
  ];
  if (resolutions.size > 1)
    findings.push(errorAt({ tag: '1.012', mnemonic: 'NTR' }, 'interpol.mixed-resolutions'));
  if (given.TOT && given.TOT.join() !== type) {
    findings.push(
      errorAt({ tag: '1.004', mnemonic: 'TOT' }, 'rules.fixed-value', { values: type, count: 1 }),
    );
  }
  return { transaction, changes, findings };
};

/** Derives FNU where other fields rest on it. What was typed once then stands for every image. */
function withPrintSet(given: FieldValues, images: readonly PartnerImage[]): FieldValues {
  const positions = images.filter(({ record }) => record !== SIGNATURES.type).map(({ position }) => position);
  const perImage = Object.entries(given).filter(([mnemonic]) => PER_IMAGE.includes(mnemonic));
  if (given.FNU || positions.length === 0 || perImage.length === 0) return given;

  const isRun = positions.every((position, index) => position === index + 1);
  // T and F both say that the ten fingers were rolled (2.017). Those cut from flats were not.
  const isRolled = images.every(
    ({ record, position, impression }) =>
      record === SIGNATURES.type || position > LAST_SINGLE_FINGER || ROLLED_IMPRESSIONS.includes(impression),
  );
  const set = Object.keys(SET_SIZES).find(
    (letter) => isRun && isRolled && SET_SIZES[letter] === positions.length,
  );
  if (set) return { ...given, FNU: entry(set) };
  const repeated = perImage.map(([mnemonic, value]): [string, FieldValue] => [
    mnemonic,
    value.length === 1 ? positions.flatMap(() => value) : value,
  ]);
  return {
    ...given,
    ...Object.fromEntries(repeated),
    FNU: ['I', ...positions].map((code) => [String(code)]),
  };
}

/** The 1993 standard writes Type-1 tags with two digits: `1.01`. */
function withShortTags({ records }: Transaction): Transaction {
  const shorten = ({ type, fields }: NistRecord): NistRecord => {
    const spelt = fields.map((field) => ({
      ...field,
      spelling: `1.${twoDigits(field.number)}`,
    }));
    const value = entry(recordLength({ type, fields: spelt }));
    return {
      type,
      fields: spelt.map((field) => (field.number === LENGTH_FIELD ? { ...field, value } : field)),
    };
  };
  return { records: records.map((record) => (record.type === 1 ? shorten(record) : record)) };
}

/** A value that stands for every image has its fault reported once. */
function isOnCopy(
  { mnemonic = '', occurrence = 0 }: Finding,
  typedIndices: Record<string, number[]>,
): boolean {
  return occurrence >= (typedIndices[mnemonic]?.length ?? Infinity);
}
