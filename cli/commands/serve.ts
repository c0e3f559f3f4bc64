import type { Command } from 'commander';
import { problem } from '../../core/result.ts';
import { serve } from '../../electron/shells/browser/serve.ts';
import { dataFolder, dataFolderOption, type WithDataFolder } from '../data-folder.ts';
import { unusable, type Terminal } from '../terminal.ts';
import { numberIn } from '../usage.ts';

const PORTS = { min: 0, max: 65535, whole: true };

/** Ctrl+C, a service manager, and a terminal that is closed. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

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
  const serving = await serve({ port, dataDir: dataFolder(folder) });
  if (!serving.ok) return terminal.fail('efcd', unusable(serving.error));

  const stopped = new Promise((stop) => STOP_SIGNALS.forEach((signal) => process.once(signal, stop)));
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
