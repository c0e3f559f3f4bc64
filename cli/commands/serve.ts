import type { Command } from 'commander';
import { problem } from '../../core/result.ts';
import { serve } from '../../electron/shells/browser/serve.ts';
import { unusable, whenToldToStop, type Terminal } from '../../services/command/terminal.ts';
import { numberIn, PORTS } from '../../services/command/usage.ts';
import { dataFolder, dataFolderOption, type WithDataFolder } from '../data-folder.ts';

interface Options extends WithDataFolder {
  readonly port?: number;
  readonly open: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .option('--port <N>', terminal.text('cli.serve.port'), numberIn('--port', PORTS))
    .addOption(dataFolderOption(terminal.text('cli.serve.data-dir')))
    .option('--no-open', terminal.text('cli.serve.no-open'))
    .action((options: Options) => serveUntilStopped(options, terminal));
}

async function serveUntilStopped({ port, open, ...folder }: Options, terminal: Terminal): Promise<void> {
  const serving = await serve({ port, dataDir: await dataFolder(folder) });
  if (!serving.ok) return terminal.fail('efcd', unusable(serving.error));

  const stopped = whenToldToStop();
  terminal.print(serving.value.url);
  terminal.tell('note', 'efcd', problem('cli.serve.running'));
  if (open) void openBrowser(serving.value.url);
  await stopped;
  await serving.value.close();
}

/** Failing to is no error: the address is on screen. */
async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  const browser = await open(url).catch(() => undefined);
  browser?.on('error', () => {});
}
