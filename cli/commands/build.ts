import type { Command } from 'commander';
import { dataFolder } from '../data-folder.ts';
import { deliver, refuse, withPacketOptions, type PacketOptions } from '../new-packet.ts';
import { protectInputs } from '../output.ts';
import { buildForPartner } from '../request/build-partner.ts';
import { buildForRcmp } from '../request/build-rcmp.ts';
import { readRequest } from '../request/read-request.ts';
import { withTables } from '../tables.ts';
import type { Terminal } from '../terminal.ts';

export function define(command: Command, terminal: Terminal): void {
  withPacketOptions(command, terminal)
    .argument('<REQUEST>', terminal.text('cli.build.request'))
    .action((file: string, options: PacketOptions) =>
      withTables(options, terminal, () => build(file, options, terminal)),
    );
}

async function build(file: string, options: PacketOptions, terminal: Terminal): Promise<void> {
  const read = await readRequest(file);
  if (!read.ok) return refuse(file, read.error, options, terminal);
  const request = read.value;

  const harm = protectInputs([file, ...request.images.map((image) => image.file)])(options.output);
  if (harm) return refuse(file, [harm], options, terminal);

  const job = { file, dataDir: dataFolder(options), now: new Date(), terminal };
  const built = await ('partner' in request ? buildForPartner(request, job) : buildForRcmp(request, job));
  return deliver(file, built, options, terminal);
}
