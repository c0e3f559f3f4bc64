import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { assemble } from '../../core/profiles/rcmp/assemble.ts';
import { dayOfIssue } from '../../core/profiles/rcmp/derive.ts';
import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import type { Submission } from '../../core/profiles/rcmp/submission.ts';
import { fail, ok } from '../../core/result.ts';
import { unusable } from '../../services/command/terminal.ts';
import { takeControlNumbers } from '../../services/numbers/control-numbers.ts';
import { recordGivenNumbers } from '../../services/numbers/given-numbers.ts';
import { readLeases } from '../../services/numbers/lease-record.ts';
import { isAboutLowRange, warningsAbout } from '../../services/numbers/warnings.ts';
import type { Outcome } from '../batch.ts';
import { TAGS } from '../new-packet.ts';
import { checkRequest } from './check-request.ts';
import { isGiven, reportGivenNumbers, reportTrial, type Job } from './job.ts';
import { prepareFlats } from './prepare-flats.ts';
import type { Request } from './read-request.ts';

export async function buildForRcmp(request: Request, job: Job): Promise<Outcome<Transaction>> {
  const flats = await prepareFlats(request, job.terminal);
  if (!flats) return fail('cli.build.images-refused');

  const submission = { type: request.type, fields: request.fields, flats };
  const assembly = assemble(submission, job);
  const findings = [...assembly.findings, ...checkRequest(request)];
  const trial = reportTrial({ ...assembly, findings }, rcmpWith(job.editions), job);
  return trial.ok ? withNumbers(submission, trial.value, job) : trial;
}

/** Records the numbers that the request gives, and takes the others. */
async function withNumbers(
  submission: Submission,
  trial: Transaction,
  job: Job,
): Promise<Outcome<Transaction>> {
  const { file, dataDir, now, isStrict, terminal } = job;
  const given = (mnemonic: string, tag: string): string | undefined =>
    isGiven(submission.fields[mnemonic]) ? textAt(trial, tag) : undefined;
  const [tcn, dcn] = [given('TCN', TAGS.tcn), given('DCN', TAGS.dcn)];
  const [withTcn, withDcn] = [!tcn, !dcn && textAt(trial, TAGS.dcn) !== undefined];
  const takesAny = withTcn || withDcn;
  const agency = textAt(trial, TAGS.agency) ?? '';
  const day = dayOfIssue(textAt(trial, TAGS.date), now);

  const series = { agency, mode: 'production' } as const;
  const tellOfLowNumbers = async (level: 'warning' | 'note'): Promise<void> => {
    const warnings = await warningsAbout(dataDir, series, day);
    for (const warning of warnings.filter(isAboutLowRange)) terminal.tell(level, file, warning);
  };
  // Whatever --strict refuses must be known before a number is used up. A lease is topped up as one is taken.
  const leases = await readLeases(dataDir, series.mode);
  const warnsFirst = isStrict && !(leases.ok && leases.value?.agency === agency);
  if (warnsFirst && takesAny) await tellOfLowNumbers('warning');
  if ((tcn || dcn) && !job.refusal())
    reportGivenNumbers(await recordGivenNumbers(dataDir, { agency, tcn, dcn }, { allOrNone: isStrict }), job);
  const refusal = job.refusal();
  if (refusal || !takesAny) return refusal ?? ok(trial);

  const taken = await takeControlNumbers(dataDir, { agency, withTcn, withDcn, now: day });
  if (!taken.ok) return { ok: false, error: unusable(taken.error) };
  if (!warnsFirst) await tellOfLowNumbers(isStrict ? 'note' : 'warning');
  return ok(assemble(submission, { ...job, numbers: { tcn: tcn ?? '', ...taken.value } }).transaction);
}
