import { createTransaction } from '../../nist/create.ts';
import type { NistRecord } from '../../nist/transaction.ts';
import { type Assembly, atTypedOccurrence, fieldsOf, filledIn } from '../../rules/assembly.ts';
import { errorAt, isError, warningAt, type Finding } from '../../rules/finding.ts';
import { normaliseFields } from '../../rules/normalise-fields.ts';
import { allFieldRules, type FieldRule, type FieldValues, type Editions } from '../../rules/profile.ts';
import { NO_UPDATES } from '../../rules/tables/editions.ts';
import { validate } from '../../rules/validate.ts';
import { defaultValues, flatValues, provisionalNumbers, withMissingImages } from './derive.ts';
import { type2Rules, rcmpWith } from './profile.ts';
import type { ControlNumbers, Submission, SubmittedFlat } from './submission.ts';
import { SUBMISSION_HEADER } from './type-1.ts';
import { FLAT_FIELDS } from './type-14.ts';

interface AssemblyOptions {
  readonly now: Date;
  readonly editions: Editions;
  /** Without them the transaction has provisional numbers: it may be checked, but never sent. */
  readonly numbers?: ControlNumbers;
}

/** Type-14 fields that copy another, whose faults they share. */
const COPIED_FROM: Readonly<Record<string, readonly string[]>> = { SRC: ['OAI'], TCD: ['DPR', 'DAT'] };

/** Builds a transaction from what was typed and captured, however incomplete, and says what is wrong with it. */
export function assemble(submission: Submission, { now, editions, numbers }: AssemblyOptions): Assembly {
  const rules = [...SUBMISSION_HEADER, ...type2Rules(submission.type)];
  const typable = rules.filter(({ mnemonic }) => mnemonic !== 'LEN');
  const { values: given, changes, typedIndices } = normaliseFields(typable, submission.fields);

  const values: FieldValues = {
    ...defaultValues(submission, now, numbers ?? provisionalNumbers(given, now)),
    STV: [[editions.inForce]],
    ...given,
    TOT: [[submission.type]],
    MFR: withMissingImages(given.MFR ?? [], submission.flats),
  };
  const transaction = createTransaction(fieldsOf(SUBMISSION_HEADER, values), [
    { type: 2, fields: fieldsOf(type2Rules(submission.type), values) },
    ...flatRecords(submission.flats, values),
  ]);

  const findings = withoutEchoes(validate(transaction, rcmpWith(editions), { now })).map((finding) =>
    atTypedOccurrence(finding, typedIndices),
  );
  return { transaction, changes, findings: [...checkGiven(submission, rules, given), ...findings] };
}

function flatRecords(flats: readonly SubmittedFlat[], values: FieldValues): NistRecord[] {
  return flats
    .toSorted((a, b) => a.position - b.position)
    .map((flat, index) => ({
      type: 14,
      fields: fieldsOf(FLAT_FIELDS, flatValues(flat, index + 1, values), flat.wsq),
    }));
}

/** Reports what was given but did not go into the transaction. */
function checkGiven(
  { type, fields }: Submission,
  rules: readonly FieldRule[],
  given: FieldValues,
): Finding[] {
  return filledIn(fields).flatMap((mnemonic) => {
    const rule = rules.find((each) => each.mnemonic === mnemonic);
    const tag =
      (rule ?? allFieldRules(rcmpWith(NO_UPDATES)).find((each) => each.mnemonic === mnemonic))?.tag ?? '';
    if (!rule) return [errorAt({ tag, mnemonic }, 'rcmp.unknown-mnemonic', { mnemonic, type })];
    if (mnemonic === 'LEN') return [warningAt({ tag, mnemonic }, 'rcmp.length-ignored')];
    const contradicts = mnemonic === 'TOT' && given.TOT && given.TOT.join() !== type;
    return contradicts ? [errorAt({ tag, mnemonic }, 'rules.fixed-value', { values: type, count: 1 })] : [];
  });
}

/** Keeps only the finding that the officer can act on, where one fault has spread to derived fields. */
function withoutEchoes(findings: readonly Finding[]): Finding[] {
  const errors = findings.filter(isError);
  return findings.flatMap((finding) => {
    const { mnemonic = '', occurrence } = finding;
    if (errors.some((error) => COPIED_FROM[mnemonic]?.includes(error.mnemonic ?? ''))) return [];
    const isAbsent = finding.code === 'rules.required' && occurrence === undefined;
    if (isAbsent && mnemonic === 'SEG') return [{ ...finding, code: 'rcmp.no-boxes' }];
    return isAbsent && mnemonic === 'IQM' ? [] : [finding];
  });
}
