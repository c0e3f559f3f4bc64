import { isFourFingers } from '../../fingers/positions.ts';
import { createTransaction } from '../../nist/create.ts';
import { isFiner, isTooCoarse, MILLIMETRES_PER_INCH } from '../../nist/scale.ts';
import type { NistRecord } from '../../nist/transaction.ts';
import { atTypedOccurrence, DATE_ASSUMED, fieldsOf, filledIn, strictly } from '../../rules/assembly.ts';
import { recordNotAllowed } from '../../rules/check-contents.ts';
import { errorAt, warningAt, type Finding } from '../../rules/finding.ts';
import { normaliseFields } from '../../rules/normalise-fields.ts';
import { normaliseLine } from '../../rules/normalise.ts';
import { fieldRules, type FieldRule, type FieldValues } from '../../rules/profile.ts';
import { validate } from '../../rules/validate.ts';
import type { PartnerImage, PartnerProfile } from '../partner.ts';
import { SCORED_RECORD } from '../searches.ts';
import { IMAGE_RECORD_TYPES } from './check-images.ts';
import { asBinary, defaultValues, imageValues } from './derive.ts';
import { CAPTURE_DATES } from './image-records.ts';
import { pruem } from './profile.ts';
import { checkQuality } from './quality.ts';
import { minutiaeValues } from './type-9.ts';

interface Part {
  readonly records: NistRecord[];
  readonly findings: Finding[];
}

const OUTGOING = strictly(pruem);

const ALWAYS_DERIVED = ['LEN', 'TOT', 'DATA'];

/** Image fields that copy a Type-1 field, whose faults they share. */
const COPIED_FROM: Readonly<Record<string, string>> = { SRC: 'ORI', LCD: 'DAT', PCD: 'DAT' };

export const assemble: PartnerProfile['assemble'] = (submission, { now, serial = 0 }) => {
  const { type, fields, images } = submission;
  const headerRules = rulesOf(type, 1);
  const textRules = rulesOf(type, 2);
  const rules = [...headerRules, ...textRules, ...captureDateRules(type)];
  const { values: given, changes, typedIndices } = normaliseFields(typable(rules), fields);
  const values: FieldValues = {
    ...defaultValues(submission, now, serial),
    ...given,
    ...(given.ERM && { ERM: errorLines(fields) }),
    TOT: [[normaliseLine(type)]],
  };

  const parts = images.map((image, index) => imagePart(type, image, index + 1, values));
  const transaction = createTransaction(fieldsOf(headerRules, values), [
    { type: 2, fields: fieldsOf(textRules, values) },
    ...parts.flatMap(({ records }) => records).toSorted((a, b) => a.type - b.type),
  ]);

  const faults = validate(transaction, OUTGOING, { now });
  const findings = [
    ...checkGiven(fields, rules, type),
    ...parts.flatMap((part) => part.findings),
    ...faults
      .filter((finding) => !isEcho(finding, faults))
      .map((finding) => atTypedOccurrence(finding, typedIndices)),
  ];
  return { transaction, changes: changes.filter(({ mnemonic }) => mnemonic !== 'ERM'), findings };
};

function rulesOf(type: string, record: number): readonly FieldRule[] {
  return fieldRules(pruem, type, record) ?? [];
}

/** A date that is given with the other fields stands for every image of its kind. */
export function captureDateRules(type: string): FieldRule[] {
  return Object.entries(CAPTURE_DATES).flatMap(([record, date]) =>
    rulesOf(type, Number(record)).filter(({ mnemonic }) => mnemonic === date),
  );
}

function typable(rules: readonly FieldRule[]): FieldRule[] {
  return rules.filter(({ mnemonic }) => !ALWAYS_DERIVED.includes(mnemonic));
}

/** Errors are parted by a bare line feed (4.1.14), which normalising would turn into a space. */
function errorLines({ ERM = [] }: FieldValues): string[][] {
  const lines = ERM.flat().flatMap((text) => text.split('\n').map(normaliseLine));
  return [[lines.filter(Boolean).join('\n')]];
}

/** An image's record and, for a latent, that of its minutiae. */
function imagePart(type: string, image: PartnerImage, idc: number, header: FieldValues): Part {
  const { record, position, ppi, minutiae = [], fields = {} } = image;
  const rules = IMAGE_RECORD_TYPES.includes(record) ? rulesOf(type, record) : [];
  if (rules.length === 0) return { records: [], findings: [recordNotAllowed(record)] };
  const minutiaeRules = record === 13 && minutiae.length > 0 ? rulesOf(type, 9) : [];
  const allRules = [...rules, ...minutiaeRules];
  const given = normaliseFields(typable(allRules), fields).values;
  const values = {
    ...imageValues(image, idc, header),
    ...(minutiaeRules.length > 0 && minutiaeValues(minutiae)),
    ...given,
  };

  const records = [
    { type: record, fields: fieldsOf(rules, record === 4 ? asBinary(values) : values, image.data) },
  ];
  if (minutiaeRules.length > 0) records.push({ type: 9, fields: fieldsOf(minutiaeRules, values) });

  const findings = checkGiven(fields, allRules, type);
  const date = rules.find(({ mnemonic }) => mnemonic === CAPTURE_DATES[record]);
  if (date && !given[date.mnemonic] && !header[date.mnemonic]) {
    findings.push(warningAt({ tag: date.tag, mnemonic: date.mnemonic, position }, DATE_ASSUMED));
  }
  if (record === SCORED_RECORD && !isFourFingers(position))
    findings.push(...checkQuality(image.nfiq, position, idc));
  const transmitted = Number(header.NTR?.[0]?.[0]) * MILLIMETRES_PER_INCH;
  if (record === 4 && Number(values.ISR?.[0]?.[0]) === 1 && isFiner(transmitted) && !isFiner(ppi)) {
    findings.push(errorAt({ tag: '1.012', mnemonic: 'NTR' }, 'rules.other-resolution', { ppi }));
  }
  // A Type-4 record has no field that would show the wrong resolution.
  if (record === 4 && (isTooCoarse(ppi) || isFiner(ppi))) {
    findings.push(errorAt({ tag: '4.005', mnemonic: 'ISR', position }, 'pruem.pixel-scale'));
  }
  if (record === 13 && type !== 'SRE' && minutiae.length === 0) {
    findings.push(errorAt({ tag: '9.137', mnemonic: 'FMD', position }, 'pruem.no-minutiae'));
  }
  return { records, findings };
}

/** Reports what was given but did not go into the transaction. */
function checkGiven(fields: FieldValues, rules: readonly FieldRule[], type: string): Finding[] {
  const taken = new Set(typable(rules).map(({ mnemonic }) => mnemonic));
  return filledIn(fields)
    .filter((mnemonic) => !taken.has(mnemonic) && (mnemonic !== 'TOT' || fields.TOT?.join() !== type))
    .map((mnemonic) => errorAt({ tag: '', mnemonic }, 'pruem.unknown-mnemonic', { mnemonic, type }));
}

/** Whether another finding already says it, at a place where the officer can act. */
function isEcho({ mnemonic = '', code }: Finding, findings: readonly Finding[]): boolean {
  const source = COPIED_FROM[mnemonic];
  if (source) return findings.some((other) => other.mnemonic === source && other.code === code);
  return code === 'pruem.minutiae-expected';
}
