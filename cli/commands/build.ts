import type { Command } from 'commander';
import { textAt } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { protectInputs, writeOutput } from '../output.ts';
import { buildForPartner } from '../request/build-partner.ts';
import { buildForRcmp } from '../request/build-rcmp.ts';
import { TAGS } from '../request/job.ts';
import { readRequest } from '../request/read-request.ts';
import { dataFolder, withTables, type WithTables } from '../tables.ts';
import type { Terminal } from '../terminal.ts';
import { pathFor } from '../usage.ts';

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
  const { value } = request;

  const harm = protectInputs([file, ...value.images.map((image) => image.file)])(output);
  if (harm) return terminal.fail(file, harm);

  const job = { file, dataDir, now: new Date(), terminal };
  const transaction = await ('partner' in value ? buildForPartner(value, job) : buildForRcmp(value, job));
  if (!transaction) return;

  const written = await writeOutput(output, writeTransaction(transaction));
  if (!written.ok) return terminal.fail(file, written.error);
  const [tcn = '', dcn = ''] = [TAGS.tcn, TAGS.dcn].map((tag) => textAt(transaction, tag));
  const params = { output, type: value.type, tcn, dcn };
  terminal.print(terminal.text(dcn ? 'cli.build.built-with-dcn' : 'cli.build.built', params));
}
