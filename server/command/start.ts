import type { Command } from 'commander';
import type { Terminal } from '../../services/command/terminal.ts';
import { oneOf, pathFor } from '../../services/command/usage.ts';
import type { ServerOptions } from '../start.ts';
import { placeOf, withPlaceOptions } from './place.ts';
import { serveUntilStopped, withPortOptions } from './serve.ts';

export function define(command: Command, terminal: Terminal): void {
  withPlaceOptions(command, terminal).option('--host <H>', terminal.text('server.start.host'));
  withPortOptions(command, terminal)
    .option('--rtid <simulator>', terminal.text('server.start.rtid'), oneOf('--rtid', ['simulator']))
    .option('--public-url <URL>', terminal.text('server.start.public-url'))
    .option('--tls-cert <FILE>', terminal.text('server.start.tls-cert'), pathFor('--tls-cert'))
    .option('--tls-key <FILE>', terminal.text('server.start.tls-key'), pathFor('--tls-key'))
    .action((options: Partial<ServerOptions>) =>
      serveUntilStopped({ ...options, ...placeOf(options, () => options.rtid === 'simulator') }, terminal),
    );
}
