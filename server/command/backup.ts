// `backup` and `restore`.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { problem } from '../../core/result.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { pathFor } from '../../services/command/usage.ts';
import { backUp, restore } from '../backup.ts';
import { keyPath } from '../database/keys.ts';
import { placeInUse, placeOf, SUBJECT, withPlaceOptions, withStore, type PlaceOptions } from './place.ts';

export function define(command: Command, terminal: Terminal): void {
  const name = command.name();
  withPlaceOptions(command, terminal)
    .argument('<FILE>', terminal.text(`server.${name}.file`), pathFor('FILE'))
    .action(async (file: string, options: PlaceOptions) => {
      const [work, place] =
        name === 'backup' ? [backUp, placeInUse(options, terminal)] : [restore, placeOf(options)];
      // A new server would be made there, with a new key.
      const path = keyPath(place.dataDir);
      if (!existsSync(path))
        return terminal.fail(SUBJECT, unusable(problem(`server.${name}.no-key`, { path })));
      const facts = await withStore(place, terminal, (store) => work(store, resolve(file)));
      if (facts) terminal.print(terminal.text(`server.${name}.done`, { file, path, ...facts }));
    });
}
