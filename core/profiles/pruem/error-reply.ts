// Section 4.1.14: a request's faults, as the ERR that answers it.

import {
  fieldNumberOf,
  fieldOf,
  IDC_FIELD,
  recordsOf,
  textAt,
  textOf,
  transactionTypeOf,
  type NistRecord,
  type Transaction,
} from '../../nist/transaction.ts';
import { toValues } from '../../rules/assembly.ts';
import { checkRecord } from '../../rules/check-record.ts';
import { isError, type Finding } from '../../rules/finding.ts';
import { entryOf, recordRule } from '../../rules/profile.ts';
import { NO_UPDATES } from '../../rules/tables/editions.ts';
import { TCN_FORM } from '../serial-tcn.ts';
import { assemble } from './assemble.ts';
import { COUNTRY_PREFIX } from './contents.ts';
import { errorCodeOf, OTHER_ERROR } from './error-codes.ts';
import { pruem } from './profile.ts';
import { ERROR_CODES } from './tables.ts';

interface ErrorReplyOptions {
  readonly now: Date;
  readonly serial: number;
  /** Our own CC/agency. Without it, the reply is from whoever the request was addressed to. */
  readonly agency?: string;
}

/** Section 3.1.9: where a TCN is not available. */
const NO_TCN = '0000000000Z';
const HEADER_IDC = -1;

/** Enough to act on, and a bound on the reply to a file that is wrong throughout. */
const MAX_ERRORS = 100;

/** Warnings are left out. With no error to report, the reply says 999. */
export function errorReply(
  request: Transaction,
  findings: readonly Finding[],
  { now, serial, agency }: ErrorReplyOptions,
): Transaction {
  const lines = findings
    .filter(isError)
    .slice(0, MAX_ERRORS)
    .flatMap((finding) => linesOf(finding, request));
  const tcn = textAt(request, '1.009') ?? '';
  const essentials = toValues({
    DAI: textAt(request, '1.008'),
    ORI: agency ?? textAt(request, '1.007'),
    TCR: TCN_FORM.test(tcn) ? tcn : NO_TCN,
    ERM: [...new Set(lines)].slice(0, MAX_ERRORS).join('\n') || line(OTHER_ERROR),
  });
  const echoes = toValues({
    PRY: textAt(request, '1.006'),
    MN1: textAt(request, '2.010')?.replace(COUNTRY_PREFIX, ''),
    MN2: textAt(request, '2.007')?.replace(COUNTRY_PREFIX, ''),
    MN3: textAt(request, '2.008'),
    MN4: textAt(request, '2.009'),
  });
  const build = (): ReturnType<typeof assemble> =>
    assemble({ type: 'ERR', fields: { ...echoes, ...essentials }, images: [] }, { now, serial });

  // Echoing a faulty value would make the reply faulty too.
  for (const { mnemonic = '' } of build().findings) delete echoes[mnemonic];
  return build().transaction;
}

function line(code: string, place?: string): string {
  return [`${code}:`, place, entryOf(ERROR_CODES, code)?.en].filter(Boolean).join(' ');
}

function linesOf(finding: Finding, request: Transaction): string[] {
  const { tag, occurrence = 0, item = 0 } = finding;
  const records = recordsAtFault(finding, request);
  if (records.length === 0) return [line(errorCodeOf(finding))];
  return records.map((record) => {
    const subfields = fieldOf(record, fieldNumberOf(tag))?.value ?? [];
    const idc = record.type === 1 ? HEADER_IDC : idcOf(record);
    const field = subfields.length > 1 && occurrence > 0 ? `${tag}.${occurrence + 1}` : tag;
    return line(errorCodeOf(finding, subfields[occurrence]?.[item]), `IDC ${idc} FIELD ${field}`);
  });
}

function idcOf(record: NistRecord): number {
  const text = textOf(record, IDC_FIELD) ?? '';
  return /^\d{1,4}$/.test(text) ? Number(text) : 0;
}

/** A rule between fields gives its record's IDC. A single field's fault is looked for again. */
function recordsAtFault({ tag, code, params, occurrence }: Finding, request: Transaction): NistRecord[] {
  const type = parseInt(tag, 10);
  const records = recordsOf(request, type);
  if (records.length <= 1) return records;
  if (params?.idc !== undefined) return records.filter((record) => idcOf(record) === params.idc);
  const { fields = [], firstUserField } = recordRule(pruem, transactionTypeOf(request), type) ?? {};
  return records.filter((record) =>
    checkRecord(record, fields, NO_UPDATES, firstUserField).some(
      (fault) => fault.tag === tag && fault.code === code && fault.occurrence === occurrence,
    ),
  );
}
