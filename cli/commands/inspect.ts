import type { Command } from 'commander';
import { readUntilDamage, type Reading } from '../../core/nist/read.ts';
import { ok } from '../../core/result.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { forEachFile, type Outcome } from '../batch.ts';
import { dataFolderOption, type WithDataFolder } from '../data-folder.ts';
import { readInput } from '../input.ts';
import { contentsOf } from '../inspection/contents.ts';
import { headlinesOf } from '../inspection/headlines.ts';
import { linesOf } from '../inspection/lines.ts';
import { purgeIn } from '../purge.ts';
import { withTables } from '../tables.ts';
import { withWildcards } from '../wildcards.ts';

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE...>', terminal.text('cli.options.packets'), withWildcards)
    .option('--json', terminal.text('cli.options.json'))
    .addOption(dataFolderOption(terminal.text('cli.options.tables')))
    .action((files: string[], { json, ...folder }: WithDataFolder & { json?: boolean }) =>
      withTables(folder, terminal, (editions) =>
        forEachFile(files, terminal, {
          json,
          work: readFile,
          show(file, { transaction, damage }) {
            const contents = contentsOf(transaction, editions, terminal);
            const error = damage && terminal.explain(damage);
            const heading = [file, ...headlinesOf(transaction, editions, terminal)];
            if (json) terminal.printJson({ file, scope: purgeIn(transaction)?.scope, ...contents, error });
            else for (const line of linesOf(heading, contents, terminal)) terminal.print(line);
            if (damage) terminal.fail(file, damage);
          },
        }),
      ),
    );
}

/** A damaged file is shown as far as it can be read. */
async function readFile(file: string): Promise<Outcome<Reading>> {
  const input = await readInput(file);
  if (!input.ok) return input;
  const reading = readUntilDamage(input.value);
  const { transaction, damage } = reading;
  return damage && transaction.records.length === 0 ? { ok: false, error: damage } : ok(reading);
}
