import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { ok, problem, type Result } from '../../core/result.ts';
import { stationFilePath } from '../../electron/station/access/station-file.ts';
import { readCentralConfiguration } from '../../services/central/configuration.ts';
import { MAX_WAIT_SECONDS, type Notice } from '../../services/central/protocol/packets.ts';
import type { CentralTransport } from '../../services/central/transport.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { numberIn, pathFor } from '../../services/command/usage.ts';
import { withFiles } from '../../services/disk/file-problems.ts';
import { modeOption, withServer, type WithServer } from '../agency-server.ts';
import { dataFolder, dataFolderOption } from '../data-folder.ts';
import { saveReply } from '../reply-file.ts';

interface Options extends WithServer {
  readonly outDir: string;
  readonly wait?: number;
  readonly json?: boolean;
}

type Run = Options & { readonly isTrial: boolean };

export function define(command: Command, terminal: Terminal): void {
  command
    .requiredOption('--out-dir <DIR>', terminal.text('cli.rtid.out-dir'), pathFor('--out-dir'))
    .option('--wait <N>', terminal.text('cli.receive.wait'), numberIn('--wait', { min: 0, max: 86_400 }))
    .addOption(modeOption(terminal))
    .option('--json', terminal.text('cli.receive.json'))
    .addOption(dataFolderOption(terminal.text('cli.options.joined')))
    .action((options: Options) =>
      withServer(options, terminal, async (server) => {
        const dataDir = await dataFolder(options);
        if (existsSync(stationFilePath(dataDir)))
          terminal.tell('warning', dataDir, problem('cli.receive.workstation'));
        const isTrial = (await readCentralConfiguration(dataDir))?.isTrial ?? false;
        if (isTrial) terminal.tell('warning', 'efcd receive', problem('central.trial'));
        const done = await withFiles(options.outDir, () =>
          receiveAll(server, { ...options, isTrial }, terminal),
        );
        if (done.ok) return;
        terminal.fail('efcd receive', unusable(done.error));
        if (options.json) terminal.printJson({ error: terminal.explain(done.error) });
      }),
    );
}

function showNotice({ tcn, kind, at, reason }: Notice, { json, isTrial }: Run, terminal: Terminal): void {
  if (json) return terminal.printJson({ notice: kind, tcn, at, reason: reason && terminal.explain(reason) });
  const level = kind === 'unknown' || kind === 'bounced' ? 'warning' : 'note';
  terminal.tell(
    level,
    tcn,
    problem(`cli.receive.notices.${isTrial && kind === 'sent' ? 'simulated' : kind}`),
  );
  if (reason) terminal.tell('note', tcn, reason);
}

/** Waits only for the first reply, and then takes all that there are. */
async function receiveAll(server: CentralTransport, options: Run, terminal: Terminal): Promise<Result<null>> {
  let deadline = Date.now() + (options.wait ?? 0) * 1000;
  const receiver = {
    async onReply(bytes: Uint8Array): Promise<void> {
      const saved = await saveReply(options.outDir, bytes);
      if (options.json) terminal.printJson(saved);
      else terminal.print(saved.output);
      deadline = 0;
    },
    onNotice: (notice: Notice): Promise<void> => Promise.resolve(showNotice(notice, options, terminal)),
  };
  for (;;) {
    const waitSeconds = Math.min(Math.max(0, deadline - Date.now()) / 1000, MAX_WAIT_SECONDS);
    const taken = await server.collect(receiver, { waitSeconds });
    if (!taken.ok) return taken;
    if (taken.value === 0 && Date.now() >= deadline) return ok(null);
  }
}
