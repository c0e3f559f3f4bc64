import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { assemble, type Submission } from '../../core/profiles/rcmp/assemble.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { fail, ok } from '../../core/result.ts';
import { takeControlNumbers } from '../../electron/numbers/control-numbers.ts';
import { warningsAbout } from '../../electron/numbers/warnings.ts';
import type { Outcome } from '../batch.ts';
import { TAGS } from '../new-packet.ts';
import { unusable } from '../terminal.ts';
import { isGiven, reportTrial, type Job } from './job.ts';
import { prepareFlats } from './prepare-flats.ts';
import type { Request } from './read-request.ts';

export async function buildForRcmp(request: Request, job: Job): Promise<Outcome<Transaction>> {
  const flats = await prepareFlats(request, job.terminal);
  if (!flats) return fail('cli.build.images-refused');

  const submission = { type: request.type, fields: request.fields, flats };
  const trial = reportTrial(assemble(submission, { now: job.now }), rcmp, job);
  return trial.ok ? withNumbers(submission, trial.value, job) : trial;
}

/** A request that gives all its own control numbers uses up none. */
async function withNumbers(
  submission: Submission,
  trial: Transaction,
  { file, dataDir, now, terminal }: Job,
): Promise<Outcome<Transaction>> {
  const gives = (mnemonic: string): boolean => isGiven(submission.fields[mnemonic]);
  const withDcn = textAt(trial, TAGS.dcn) !== undefined && !gives('DCN');
  const withTcn = !gives('TCN');
  if (!withTcn && !withDcn) return ok(trial);
  const agency = textAt(trial, TAGS.agency) ?? '';
  const taken = await takeControlNumbers(dataDir, { agency, withTcn, withDcn, now });
  if (!taken.ok) return { ok: false, error: unusable(taken.error) };
  const warnings = await warningsAbout(dataDir, { agency, mode: 'production' }, now);
  for (const warning of warnings) terminal.tell('warning', file, warning);
  const numbers = { tcn: textAt(trial, TAGS.tcn) ?? '', ...taken.value };
  return ok(assemble(submission, { now, numbers }).transaction);
}
