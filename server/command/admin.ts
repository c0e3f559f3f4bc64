import type { Command } from 'commander';
import { ok, problem } from '../../core/result.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { setUpLink } from '../console/set-up.ts';
import { placeInUse, SUBJECT, withPlaceOptions, withStore, type PlaceOptions } from './place.ts';

export function define(command: Command, terminal: Terminal): void {
  withPlaceOptions(command, terminal).action(async (options: PlaceOptions) => {
    const link = await withStore(placeInUse(options, terminal), terminal, (store) =>
      setUpLink(store).then(ok),
    );
    if (!link) return;
    terminal.print(link);
    terminal.tell('note', SUBJECT, problem('server.admin.done'));
  });
}
