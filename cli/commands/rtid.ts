import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { ok, type Result } from '../../core/result.ts';
import type { Editions } from '../../core/rules/profile.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { pathFor } from '../../services/command/usage.ts';
import { withFiles } from '../../services/disk/file-problems.ts';
import { orFail } from '../../services/rtid/failure.ts';
import { simulatedTransport } from '../../services/rtid/transport.ts';
import { dataFolderOption, type WithDataFolder } from '../data-folder.ts';
import { readInput } from '../input.ts';
import { writeOutput } from '../output.ts';
import { NAME_TAGS } from '../reply-file.ts';
import { plainFolder, takeTurn } from '../rtid-state.ts';
import { withTables } from '../tables.ts';
import { withWildcards } from '../wildcards.ts';

interface Options extends WithDataFolder {
  readonly state: string;
  readonly outDir: string;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.rtid.files'), withWildcards)
    .requiredOption('--state <DIR>', terminal.text('cli.rtid.state'), pathFor('--state'))
    .requiredOption('--out-dir <DIR>', terminal.text('cli.rtid.out-dir'), pathFor('--out-dir'))
    .addOption(dataFolderOption(terminal.text('cli.options.tables')))
    .action((files: string[], options: Options) =>
      withTables(options, terminal, async (editions) => {
        const done = await withFiles(options.state, () => answerAll(files, options, editions, terminal));
        if (!done.ok) terminal.fail(options.state, unusable(done.error));
      }),
    );
}

async function answerAll(
  files: string[],
  { state, outDir }: Options,
  editions: Editions,
  terminal: Terminal,
): Promise<Result<null>> {
  const turn = await takeTurn(resolve(state));
  const transport = simulatedTransport(plainFolder(resolve(state)), () => editions);

  // A reply that cannot be written stays in the state, and the next run writes it.
  const deliver = (): Promise<Result<null>> =>
    transport.collect(async (incoming) => {
      if (incoming.kind !== 'packet') return 'not-ours';
      const reply = orFail(readTransaction(incoming.bytes));
      const output = join(outDir, `${NAME_TAGS.map((tag) => textAt(reply, tag)).join('-')}.nist`);
      orFail(await writeOutput(output, incoming.bytes));
      terminal.print(output);
      return 'stored';
    });

  try {
    for (const file of files) {
      const input = await readInput(file);
      if (input.ok) {
        const outcome = await transport.send({ tcn: '', type: '', bytes: input.value }, turn.confirm);
        if (outcome.kind === 'refused') terminal.fail(file, outcome.problem);
        else if (outcome.kind !== 'sent') terminal.fail(file, unusable(outcome.problem));
      } else {
        terminal.fail(file, input.error);
      }
      const delivered = await deliver();
      if (!delivered.ok) return delivered;
    }
    return ok(null);
  } finally {
    await turn.end();
  }
}
