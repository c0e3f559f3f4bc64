import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import { textAt, transactionTypeOf } from '../../core/nist/transaction.ts';
import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import { problem, type Problem } from '../../core/result.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { explainFinding, withTag } from '../../core/rules/wording.ts';
import type { CentralTransport } from '../../services/central/transport.ts';
import { unusable, type Failure, type Terminal } from '../../services/command/terminal.ts';
import { modeOption, withServer, type WithServer } from '../agency-server.ts';
import { dataFolderOption } from '../data-folder.ts';
import { readInput } from '../input.ts';
import { withWildcards } from '../wildcards.ts';

interface Options extends WithServer {
  readonly json?: boolean;
}

interface Report {
  readonly tcn?: string;
  readonly type?: string;
  readonly failure?: Failure;
  readonly findings?: readonly Finding[];
  /** Why no other packet would get through either. */
  readonly outage?: Problem;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.send.files'), withWildcards)
    .addOption(modeOption(terminal))
    .option('--json', terminal.text('cli.options.json'))
    .addOption(dataFolderOption(terminal.text('cli.options.joined')))
    .action((files: string[], options: Options) =>
      withServer(options, terminal, async (server) => {
        let outage: Problem | undefined;
        // One at a time, as an amendment must not overtake its enrolment.
        for (const file of files) {
          const report = outage ? { failure: unusable(outage), outage } : await sendFile(file, server);
          ({ outage } = report);
          show(file, report, options, terminal);
        }
        if (outage) terminal.tell('note', 'efcd send', problem('cli.send.repeat'));
      }),
    );
}

async function sendFile(file: string, server: CentralTransport): Promise<Report> {
  const input = await readInput(file);
  if (!input.ok) return { failure: input.error };
  const read = readTransaction(input.value);
  if (!read.ok) return { failure: read.error };
  const [tcn, type] = [textAt(read.value, '1.009')?.trim(), transactionTypeOf(read.value)];
  if (!tcn || !/^\w{1,40}$/.test(tcn)) return { type, failure: problem('cli.send.no-tcn') };
  const outcome = await server.send({ tcn, bytes: input.value });
  if (outcome.kind === 'sent') return { tcn, type };
  if (outcome.kind === 'refused') return { tcn, type, failure: outcome.problem, findings: outcome.findings };
  return { tcn, type, failure: unusable(outcome.problem), outage: outcome.problem };
}

function show(
  file: string,
  { tcn, type, failure, findings }: Report,
  { json }: Options,
  terminal: Terminal,
): void {
  // The profile only names the fields.
  const errors = findings?.filter(isError).map((finding) => {
    const { severity, code, tag, mnemonic } = finding;
    return {
      severity,
      code,
      tag,
      mnemonic,
      message: explainFinding(finding, rcmpWith(NO_UPDATES), terminal),
    };
  });
  if (failure) terminal.fail(file, failure);
  for (const { tag, message } of errors ?? [])
    terminal.tell('error', file, problem('cli.send.finding', { finding: withTag(tag, message) }));
  if (json)
    terminal.printJson({ file, type, tcn, error: failure && terminal.explain(failure), findings: errors });
  else if (!failure) terminal.print(terminal.text('cli.send.stored', { file, type: type ?? '', tcn: tcn! }));
}
