import type { Command } from 'commander';
import type { Terminal } from '../../services/command/terminal.ts';
import { trialFolder } from './place.ts';
import { serveUntilStopped, withPortOptions } from './serve.ts';

/** It heeds no variable that names a folder or a database, so that the simulator never answers real packets. */
export function define(command: Command, terminal: Terminal): void {
  withPortOptions(command, terminal).action((ports: { port?: number; consolePort?: number }) =>
    serveUntilStopped({ ...ports, dataDir: trialFolder(), rtid: 'simulator' }, terminal),
  );
}
