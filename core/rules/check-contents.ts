import { CONTENT_FIELD, IDC_FIELD, recordsOf, tagOf, textOf, type Transaction } from '../nist/transaction.ts';
import type { CheckedRecord } from './checked-record.ts';
import { errorAt, warningAt, type Finding } from './finding.ts';
import type { RecordRule } from './profile.ts';

const CONTENT = { tag: tagOf(1, CONTENT_FIELD), mnemonic: 'CNT' };

/** 1.003 must describe the file as it is (ICD 4.1). */
export function checkContentList({ records, trailing }: Transaction, header: CheckedRecord): Finding[] {
  const findings = trailing ? [errorAt(CONTENT, 'rules.trailing-bytes', { bytes: trailing.length })] : [];
  const rows = header.rows(CONTENT.mnemonic);
  if (rows.length === 0 || rows.flat().includes(undefined)) return findings;

  const [[first, count] = [], ...listed] = rows.map((row) => row.map(Number));
  const others = records.slice(1);
  if (first !== 1 || count !== others.length) {
    findings.push(errorAt({ ...CONTENT, occurrence: 0 }, 'rules.wrong-count', { records: others.length }));
  }
  if (listed.length !== others.length) {
    return [
      ...findings,
      errorAt(CONTENT, 'rules.wrong-list', { listed: listed.length, found: others.length }),
    ];
  }
  others.forEach((record, index) => {
    const [type, idc] = listed[index] ?? [];
    const ownIdc = textOf(record, IDC_FIELD) ?? '';
    // An IDC that is absent or is no number has a finding of its own.
    if (type === record.type && (!/^\d+$/.test(ownIdc) || idc === Number(ownIdc))) return;
    findings.push(errorAt({ ...CONTENT, occurrence: index + 1 }, 'rules.wrong-entry', { record: index + 2 }));
  });
  return findings;
}

export const recordNotAllowed = (type: number): Finding =>
  errorAt(CONTENT, 'rules.record-not-allowed', { type });

export function checkRecordCounts(transaction: Transaction, rules: readonly RecordRule[]): Finding[] {
  const types = new Set(transaction.records.map(({ type }) => type));
  const unlisted = [...types].filter((type) => !rules.some((rule) => rule.type === type));

  const miscounts = rules.flatMap(({ type, min, max, fields, absenceCode }) => {
    const found = recordsOf(transaction, type).length;
    if (found < min) return [errorAt(CONTENT, absenceCode ?? 'rules.record-required', { type })];
    if (found > max) return [errorAt(CONTENT, 'rules.too-many-records', { type, max, found })];
    return found > 0 && !fields ? [warningAt(CONTENT, 'rules.record-ignored', { type })] : [];
  });
  return [...miscounts, ...unlisted.map(recordNotAllowed)];
}
