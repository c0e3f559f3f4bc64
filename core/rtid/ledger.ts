import { z } from 'zod';
import { formatDate, parseDate, type CalendarDate } from '../dates.ts';
import { checkDigit } from '../profiles/rcmp/control-numbers.ts';
import { BIOGRAPHIC } from '../profiles/rcmp/type-2.ts';
import type { FieldValues } from '../rules/profile.ts';
import { FORCED_REPLIES } from './forced.ts';

/** The simulator's own choice: the ICD leaves the period to RTID. */
const RETENTION_YEARS = 15;

const enrolmentSchema = z.object({
  dcn: z.string().regex(/^\d{20}$/),
  details: z.record(z.string(), z.array(z.array(z.string()))),
});

const fileSchema = z.object({
  number: z.string(),
  retentionEnd: z.string(),
  /** Oldest first, and never empty. */
  enrolments: z.array(enrolmentSchema),
});

/** All that the simulator knows, apart from the prints. */
export const ledgerSchema = z.object({
  files: z.array(fileSchema),
  filesOpened: z.int(),
  repliesSent: z.int(),
  usedTcns: z.array(z.string()),
  /** A rejected enrolment does not use up its DCN (ICD 2.2.5). A purged one has. */
  usedDcns: z.array(z.string()),
  forced: z.enum(FORCED_REPLIES).optional(),
});

type Enrolment = z.infer<typeof enrolmentSchema>;
export type SubjectFile = z.infer<typeof fileSchema>;
export type Ledger = z.infer<typeof ledgerSchema>;

export const EMPTY_LEDGER: Ledger = { files: [], filesOpened: 0, repliesSent: 0, usedTcns: [], usedDcns: [] };

export function detailsOf(fields: FieldValues): FieldValues {
  return Object.fromEntries(Object.entries(fields).filter(([mnemonic]) => BIOGRAPHIC.includes(mnemonic)));
}

export function fileNumbered({ files }: Ledger, number: string): SubjectFile | undefined {
  return files.find((file) => file.number === number);
}

/** Adds or replaces a file. One that is left with no enrolment ceases to exist. */
export function withFile(ledger: Ledger, file: SubjectFile): Ledger {
  const others = ledger.files.filter(({ number }) => number !== file.number);
  return { ...ledger, files: file.enrolments.length > 0 ? [...others, file] : others };
}

export function withUsedDcn(ledger: Ledger, dcn: string): Ledger {
  return { ...ledger, usedDcns: [...ledger.usedDcns, dcn] };
}

/** Puts an enrolment on the person's file, or on a new one. It never shortens a retention. */
export function fileEnrolment(
  ledger: Ledger,
  enrolment: Enrolment,
  fingerprinted: CalendarDate,
  known?: SubjectFile,
): { ledger: Ledger; file: SubjectFile } {
  const filesOpened = ledger.filesOpened + (known ? 0 : 1);
  const end = retentionEndFrom(fingerprinted);
  const file = {
    number: known?.number ?? fileNumber(filesOpened),
    retentionEnd: known && known.retentionEnd > end ? known.retentionEnd : end,
    enrolments: [...(known?.enrolments ?? []), enrolment],
  };
  return { file, ledger: withUsedDcn(withFile({ ...ledger, filesOpened }, file), enrolment.dcn) };
}

/** With a check digit, one mistyped digit never leads to someone else's file. */
function fileNumber(serial: number): string {
  const body = `4${String(serial).padStart(10, '0')}`;
  return body + checkDigit(body);
}

function retentionEndFrom(start: CalendarDate): string {
  const end = { ...start, year: start.year + RETENTION_YEARS };
  // 29 February may not come round in that year.
  return formatDate(parseDate(formatDate(end)) ?? { ...end, day: end.day - 1 });
}
