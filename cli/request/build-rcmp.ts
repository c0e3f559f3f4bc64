import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { assemble, type Submission } from '../../core/profiles/rcmp/assemble.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import { takeControlNumbers } from '../../electron/numbers/control-numbers.ts';
import { warningsAbout } from '../../electron/numbers/warnings.ts';
import { unusable } from '../terminal.ts';
import { isGiven, reportTrial, TAGS, type Job } from './job.ts';
import { prepareFlats } from './prepare-flats.ts';
import type { Request } from './read-request.ts';

/** Undefined once it has told why there is no packet. */
export async function buildForRcmp(request: Request, job: Job): Promise<Transaction | void> {
  const { file, dataDir, now, terminal } = job;
  const flats = await prepareFlats(request, terminal);
  if (!flats) return terminal.fail(file, problem('cli.build.images-refused'));

  const submission = { type: request.type, fields: request.fields, flats };
  const trial = assemble(submission, { now });
  if (!reportTrial(trial, rcmp, job)) return;

  const numbered = await withNumbers(submission, trial.transaction, dataDir, now, (warning) =>
    terminal.tell('warning', file, warning),
  );
  return numbered.ok ? numbered.value : terminal.fail(file, unusable(numbered.error));
}

/** A request that gives all its own control numbers uses up none. */
async function withNumbers(
  submission: Submission,
  trial: Transaction,
  dataDir: string,
  now: Date,
  warn: (warning: Problem) => void,
): Promise<Result<Transaction>> {
  const gives = (mnemonic: string): boolean => isGiven(submission.fields[mnemonic]);
  const withDcn = textAt(trial, TAGS.dcn) !== undefined && !gives('DCN');
  const withTcn = !gives('TCN');
  if (!withTcn && !withDcn) return ok(trial);
  const agency = textAt(trial, TAGS.agency) ?? '';
  const taken = await takeControlNumbers(dataDir, { agency, withTcn, withDcn, now });
  if (!taken.ok) return taken;
  (await warningsAbout(dataDir, { agency, mode: 'production' }, now)).forEach(warn);
  const numbers = { tcn: textAt(trial, TAGS.tcn) ?? '', ...taken.value };
  return ok(assemble(submission, { now, numbers }).transaction);
}
