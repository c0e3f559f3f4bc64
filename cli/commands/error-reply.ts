import type { Command } from 'commander';
import { readTransaction } from '../../core/nist/read.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { errorReply } from '../../core/profiles/pruem/error-reply.ts';
import { pruem } from '../../core/profiles/pruem/profile.ts';
import { asRecipient } from '../../core/profiles/pruem/quality.ts';
import { fail, ok } from '../../core/result.ts';
import { isError } from '../../core/rules/finding.ts';
import { validate } from '../../core/rules/validate.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { checkPacket } from '../../services/imaging/check-packet.ts';
import { takeSerial } from '../../services/numbers/serials.ts';
import type { Outcome } from '../batch.ts';
import { dataFolder } from '../data-folder.ts';
import { readInput } from '../input.ts';
import { deliver, withPacketOptions, type PacketOptions } from '../new-packet.ts';
import { protectInputs } from '../output.ts';

interface Options extends PacketOptions {
  readonly agency?: string;
}

export function define(command: Command, terminal: Terminal): void {
  withPacketOptions(command, terminal)
    .argument('<FILE>', terminal.text('cli.error-reply.file'))
    .option('--agency <CC/NAME>', terminal.text('cli.error-reply.agency'))
    .action(async (file: string, options: Options) =>
      deliver(file, await replyTo(file, options), options, terminal),
    );
}

async function replyTo(file: string, options: Options): Promise<Outcome<Transaction>> {
  const harm = protectInputs([file])(options.output);
  if (harm) return { ok: false, error: harm };
  const input = await readInput(file);
  const request = input.ok ? readTransaction(input.value) : input;
  if (!request.ok) return request;
  const now = new Date();
  const findings = asRecipient(await checkPacket(request.value, pruem, now), request.value);
  if (!findings.some(isError)) return fail('cli.error-reply.no-errors');

  const reply = (serial: number): Transaction =>
    errorReply(request.value, findings, { now, serial, agency: options.agency });
  // A trial, so that a reply that cannot be made uses up no number.
  const fault = validate(reply(1), pruem).find(({ tag }) => tag.startsWith('1.'));
  if (fault) return fail('cli.error-reply.unanswerable', { tag: fault.tag });

  const serial = await takeSerial(await dataFolder(options));
  return serial.ok ? ok(reply(serial.value)) : { ok: false, error: unusable(serial.error) };
}
