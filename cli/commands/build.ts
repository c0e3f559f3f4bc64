import type { Command } from 'commander';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { assemble, type Assembly, type Submission } from '../../core/profiles/rcmp/assemble.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import { isError } from '../../core/rules/finding.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';
import { warningsAbout } from '../../electron/numbers/warnings.ts';
import { takeControlNumbers } from '../../electron/station/control-numbers.ts';
import { explainFinding, namePlace, withTag } from '../findings.ts';
import { protectInputs, writeOutput } from '../output.ts';
import { prepareFlats } from '../request/prepare-flats.ts';
import { readRequest } from '../request/read-request.ts';
import { dataFolder, withTables, type WithTables } from '../tables.ts';
import { unusable, type Terminal } from '../terminal.ts';
import { pathFor } from '../usage.ts';

const TAGS = { agency: '1.008', tcn: '1.009', dcn: '2.800' };

interface Options extends WithTables {
  readonly output: string;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<REQUEST>', terminal.text('cli.build.request'))
    .requiredOption('-o, --output <FILE>', terminal.text('cli.build.output'), pathFor('--output'))
    .option('--data-dir <DIR>', terminal.text('cli.build.data-dir'), pathFor('--data-dir'))
    .action((file: string, options: Options) =>
      withTables(options, terminal, () => build(file, options.output, dataFolder(options), terminal)),
    );
}

async function build(file: string, output: string, dataDir: string, terminal: Terminal): Promise<void> {
  const request = await readRequest(file);
  if (!request.ok) return request.error.forEach((failure) => terminal.fail(file, failure));
  const { type, fields, images } = request.value;

  const harm = protectInputs([file, ...images.map((image) => image.file)])(output);
  if (harm) return terminal.fail(file, harm);

  const flats = await prepareFlats(request.value, terminal);
  if (!flats) return terminal.fail(file, problem('cli.build.images-refused'));

  // A trial with provisional numbers, so that a refused request uses up none.
  const submission = { type, fields, flats };
  const now = new Date();
  const trial = assemble(submission, { now });
  report(file, trial, terminal);
  const count = trial.findings.filter(isError).length;
  if (count > 0) return terminal.fail(file, problem('cli.build.has-errors', { count }));

  const numbered = await withNumbers(submission, trial.transaction, dataDir, now, (warning) =>
    terminal.tell('warning', file, warning),
  );
  if (!numbered.ok) return terminal.fail(file, unusable(numbered.error));

  const written = await writeOutput(output, writeTransaction(numbered.value));
  if (!written.ok) return terminal.fail(file, written.error);
  const [tcn = '', dcn = ''] = [TAGS.tcn, TAGS.dcn].map((tag) => textAt(numbered.value, tag));
  terminal.print(
    terminal.text(dcn ? 'cli.build.built-with-dcn' : 'cli.build.built', { output, type, tcn, dcn }),
  );
}

function report(file: string, { changes, findings }: Assembly, terminal: Terminal): void {
  for (const { from, to, ...where } of changes) {
    const place = withTag(where.tag, namePlace(where, rcmp, terminal));
    terminal.tell('note', file, problem('cli.build.changed', { place, from, to }));
  }
  for (const finding of findings) {
    const message = withTag(finding.tag, explainFinding(finding, rcmp, terminal));
    terminal.tell(finding.severity, file, problem('cli.build.finding', { message }));
  }
}

/** A request that gives all its own control numbers uses up none. */
async function withNumbers(
  submission: Submission,
  trial: Transaction,
  dataDir: string,
  now: Date,
  warn: (warning: Problem) => void,
): Promise<Result<Transaction>> {
  const gives = (mnemonic: string): boolean => (submission.fields[mnemonic] ?? []).flat().some(normaliseLine);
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
