import type { Command } from 'commander';
import type { Terminal } from '../../services/command/terminal.ts';
import { describeStationApi } from '../station-api.ts';

export function define(command: Command, terminal: Terminal): void {
  command.action(async () => terminal.printJson(await describeStationApi()));
}
