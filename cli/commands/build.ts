import type { Command } from 'commander';
import type { Editions } from '../../core/rules/profile.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { dataFolder } from '../data-folder.ts';
import { deliver, refuse, withPacketOptions, type PacketOptions } from '../new-packet.ts';
import { protectInputs } from '../output.ts';
import { buildForPartner } from '../request/build-partner.ts';
import { buildForRcmp } from '../request/build-rcmp.ts';
import { startJob } from '../request/job.ts';
import { readRequest } from '../request/read-request.ts';
import { withTables } from '../tables.ts';

interface Options extends PacketOptions {
  readonly strict?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  withPacketOptions(command, terminal)
    .argument('<REQUEST>', terminal.text('cli.build.request'))
    .option('--strict', terminal.text('cli.build.strict'))
    .action((file: string, options: Options) =>
      withTables(options, terminal, (editions) => build(file, options, editions, terminal)),
    );
}

async function build(file: string, options: Options, editions: Editions, terminal: Terminal): Promise<void> {
  const read = await readRequest(file);
  if (!read.ok) return refuse(file, read.error, options, terminal);
  const request = read.value;

  const harm = protectInputs([file, ...request.images.map((image) => image.file)])(options.output);
  if (harm) return refuse(file, [harm], options, terminal);

  const isStrict = options.strict ?? false;
  const job = startJob({ file, dataDir: await dataFolder(options), editions, isStrict, terminal });
  const built = await ('partner' in request ? buildForPartner(request, job) : buildForRcmp(request, job));
  return deliver(file, built, options, terminal);
}
