import type { Command } from 'commander';
import { withAddon } from '../../native/addon.ts';
import { unusable, whenToldToStop, type Terminal } from '../../services/command/terminal.ts';
import { numberIn, PORTS } from '../../services/command/usage.ts';
import { CONSOLE_PORT, hasAdministrator, setUpLink } from '../console/set-up.ts';
import { startServer, type ServerOptions } from '../start.ts';
import { STATION_PORT } from '../stations/invitations.ts';
import { openLog } from './log.ts';
import { SUBJECT } from './place.ts';

export function withPortOptions(command: Command, terminal: Terminal): Command {
  for (const [name, port] of Object.entries({ port: STATION_PORT, 'console-port': CONSOLE_PORT }))
    command.option(
      `--${name} <N>`,
      terminal.text(`server.options.${name}`, { port }),
      numberIn(`--${name}`, PORTS),
    );
  return command;
}

export async function serveUntilStopped(
  options: Omit<ServerOptions, 'log'>,
  terminal: Terminal,
): Promise<void> {
  // Heard from now, so that a stop during the start also stops PostgreSQL.
  const stopped = whenToldToStop();
  const log = openLog();
  // Without the addon, no packet's images could be checked.
  const started = await withAddon(() => startServer({ ...options, log }));
  if (!started.ok) return terminal.fail(SUBJECT, unusable(started.error));

  const { url, consoleUrl, store, close } = started.value;
  const link = (await hasAdministrator(store)) ? undefined : await setUpLink(store);
  terminal.print(terminal.text('server.start.console', { url: consoleUrl }));
  terminal.print(terminal.text('server.start.stations', { url }));
  terminal.print(terminal.text('server.start.folder', { path: options.dataDir }));
  if (link) terminal.print(terminal.text('server.start.set-up', { link }));
  if (options.rtid) terminal.print(terminal.text('server.start.simulated'));
  log('info', 'started');
  await stopped;
  await close();
  log('info', 'stopped');
}
