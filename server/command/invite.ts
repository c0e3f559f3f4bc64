import type { Command } from 'commander';
import { fail, ok, problem, type Result } from '../../core/result.ts';
import { isDestination } from '../../core/station/transport/checks.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { record } from '../audit/record.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { addStation, CODE_DAYS, invite } from '../stations/invitations.ts';
import { placeInUse, SUBJECT, withPlaceOptions, withStore, type PlaceOptions } from './place.ts';

interface Options extends PlaceOptions {
  readonly agency: string;
  readonly name: string;
  readonly destination?: string;
  readonly json?: boolean;
}

export function define(command: Command, terminal: Terminal): void {
  command
    .requiredOption('--agency <ID>', terminal.text('server.invite.agency'))
    .requiredOption('--name <NAME>', terminal.text('server.invite.name'))
    .option('--destination <ID>', terminal.text('server.invite.destination'));
  withPlaceOptions(command, terminal)
    .option('--json', terminal.text('server.invite.json'))
    .action(async (options: Options) => {
      const invited = await withStore(placeInUse(options, terminal), terminal, (store) =>
        atomically(store.db, (db) => inviteNew({ ...store, db }, options)),
      );
      if (!invited) return;
      const { code, url, ca } = invited;
      if (options.json) return terminal.printJson({ code, url, ca });
      terminal.print(code);
      terminal.tell('note', SUBJECT, problem('server.invite.done', { days: CODE_DAYS, url }));
    });
}

async function inviteNew(
  store: Store,
  options: Options,
): Promise<Result<Awaited<ReturnType<typeof invite>>>> {
  const [agency, destination] = [options.agency, options.destination].map((typed) =>
    typed?.trim().toUpperCase(),
  );
  if (destination !== undefined) {
    if (!isDestination(destination)) return fail('server.invite.bad-destination', { destination });
    const known = await store.db
      .selectFrom('agencies')
      .select('destination')
      .where('identifier', '=', agency!)
      .executeTakeFirst();
    if (known?.destination && known.destination !== destination)
      return fail('server.invite.other-destination', { agency: agency!, destination: known.destination });
  }
  const added = await addStation(store, options);
  if (!added.ok) return added;
  if (destination)
    await store.db.updateTable('agencies').set({ destination }).where('identifier', '=', agency!).execute();
  await record(store, {
    action: 'invite',
    stationId: added.value,
    agency,
    details: destination ? { destination } : {},
  });
  return ok(await invite(store, added.value));
}
