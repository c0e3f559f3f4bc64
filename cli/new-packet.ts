// What `build` and `error-reply` share: each makes one packet from one file.

import type { Command } from 'commander';
import { readUntilDamage } from '../core/nist/read.ts';
import { textAt, transactionTypeOf, type Transaction } from '../core/nist/transaction.ts';
import { writeTransaction } from '../core/nist/write.ts';
import { problem } from '../core/result.ts';
import type { Failure, Terminal } from '../services/command/terminal.ts';
import { pathFor } from '../services/command/usage.ts';
import type { Outcome } from './batch.ts';
import { dataFolderOption, type WithDataFolder } from './data-folder.ts';
import { readInput } from './input.ts';
import { isFile, isStandardOutput, writeOutput } from './output.ts';
import { describePurge, purgeIn, purgeNote } from './purge.ts';

export const TAGS = { date: '1.005', agency: '1.008', tcn: '1.009', dcn: '2.800' };

export interface PacketOptions extends WithDataFolder {
  readonly output: string;
  readonly json?: boolean;
}

export function withPacketOptions(command: Command, terminal: Terminal): Command {
  return command
    .requiredOption('-o, --output <FILE>', terminal.text('cli.build.output'), pathFor('--output'))
    .option('--json', terminal.text('cli.build.json'))
    .addOption(dataFolderOption(terminal.text('cli.build.data-dir')));
}

/** Tells of every failure. The JSON line has the first. */
export function refuse(file: string, failures: Failure[], { json }: PacketOptions, terminal: Terminal): void {
  for (const failure of failures) terminal.fail(file, failure);
  if (json) terminal.printJson({ file, error: terminal.explain(failures[0]!) });
}

/** A script that gives two requests one output loses the first packet. */
async function tcnOfPacketAt(path: string): Promise<string | undefined> {
  const older = isFile(path) ? await readInput(path) : undefined;
  return older?.ok ? textAt(readUntilDamage(older.value).transaction, TAGS.tcn) : undefined;
}

/** Writes the packet and prints its control numbers, or tells why there is none. */
export async function deliver(
  file: string,
  made: Outcome<Transaction>,
  options: PacketOptions,
  terminal: Terminal,
): Promise<void> {
  if (!made.ok) return refuse(file, [made.error], options, terminal);
  const { output, json } = options;
  const replaced = isStandardOutput(output) ? undefined : await tcnOfPacketAt(output);
  const written = await writeOutput(output, writeTransaction(made.value));
  if (!written.ok) return refuse(file, [written.error], options, terminal);
  if (replaced && replaced !== textAt(made.value, TAGS.tcn))
    terminal.tell('note', output, problem('cli.output.replaced', { tcn: replaced }));
  const purge = purgeIn(made.value);
  // Anything more on standard output would pass for part of the packet.
  if (isStandardOutput(output)) return purge && terminal.tell('note', file, purgeNote(purge));

  const packet = {
    output,
    type: transactionTypeOf(made.value) ?? '',
    tcn: textAt(made.value, TAGS.tcn) ?? '',
  };
  const dcn = textAt(made.value, TAGS.dcn);
  if (json) return terminal.printJson({ file, ...packet, dcn: dcn ?? null, scope: purge?.scope });
  terminal.print(
    dcn
      ? terminal.text('cli.build.built-with-dcn', { ...packet, dcn })
      : terminal.text('cli.build.built', packet),
  );
  if (purge) terminal.print(describePurge(output, purge, terminal));
}
