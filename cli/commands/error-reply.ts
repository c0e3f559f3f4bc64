import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import { textAt, type Transaction } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { errorReply } from '../../core/profiles/pruem/error-reply.ts';
import { pruem } from '../../core/profiles/pruem/profile.ts';
import { fail, ok } from '../../core/result.ts';
import { isError } from '../../core/rules/finding.ts';
import { validate } from '../../core/rules/validate.ts';
import { takeSerial } from '../../electron/numbers/serials.ts';
import type { Outcome } from '../batch.ts';
import { readInput } from '../input.ts';
import { protectInputs, writeOutput } from '../output.ts';
import { TAGS } from '../request/job.ts';
import { dataFolder, type WithTables } from '../tables.ts';
import { unusable, type Terminal } from '../terminal.ts';
import { pathFor } from '../usage.ts';

interface Options extends WithTables {
  readonly output: string;
  readonly agency?: string;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .argument('<FILE>', terminal.text('cli.error-reply.file'))
    .requiredOption('-o, --output <FILE>', terminal.text('cli.build.output'), pathFor('--output'))
    .option('--agency <CC/NAME>', terminal.text('cli.error-reply.agency'))
    .option('--data-dir <DIR>', terminal.text('cli.build.data-dir'), pathFor('--data-dir'))
    .action(async (file: string, options: Options) => {
      const { output } = options;
      const harm = protectInputs([file])(output);
      if (harm) return terminal.fail(file, harm);
      const reply = await replyTo(file, options);
      if (!reply.ok) return terminal.fail(file, reply.error);
      const written = await writeOutput(output, writeTransaction(reply.value));
      if (!written.ok) return terminal.fail(file, written.error);
      const tcn = textAt(reply.value, TAGS.tcn) ?? '';
      terminal.print(terminal.text('cli.build.built', { output, type: 'ERR', tcn }));
    });
}

async function replyTo(file: string, options: Options): Promise<Outcome<Transaction>> {
  const input = await readInput(file);
  const request = input.ok ? readTransaction(input.value) : input;
  if (!request.ok) return request;
  const now = new Date();
  const findings = validate(request.value, pruem, { now });
  if (!findings.some(isError)) return fail('cli.error-reply.no-errors');

  const reply = (serial: number): Transaction =>
    errorReply(request.value, findings, { now, serial, agency: options.agency });
  // A trial, so that a reply that cannot be made uses up no number.
  const fault = validate(reply(1), pruem).find(({ tag }) => tag.startsWith('1.'));
  if (fault) return fail('cli.error-reply.unanswerable', { tag: fault.tag });

  const serial = await takeSerial(dataFolder(options), { now });
  return serial.ok ? ok(reply(serial.value)) : { ok: false, error: unusable(serial.error) };
}
