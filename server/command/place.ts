// Which data folder and database a command works on.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import envPaths from 'env-paths';
import { problem, type Result } from '../../core/result.ts';
import { unusable, type Terminal } from '../../services/command/terminal.ts';
import { pathFor } from '../../services/command/usage.ts';
import { isEmbeddedRunning } from '../database/embedded.ts';
import { keyPath } from '../database/keys.ts';
import { openStore, type Store } from '../database/store.ts';

export interface PlaceOptions {
  readonly dataDir?: string;
  readonly databaseUrl?: string;
}

export interface Place extends PlaceOptions {
  readonly dataDir: string;
}

export const SUBJECT = 'efcd-server';

const usualFolder = (name: string): string => envPaths(name, { suffix: '' }).data;

export const trialFolder = (): string => usualFolder('efcd-server-trial');

export function withPlaceOptions(command: Command, terminal: Terminal): Command {
  return command
    .option('--data-dir <DIR>', terminal.text('server.options.data-dir'), pathFor('--data-dir'))
    .option('--database-url <URL>', terminal.text('server.options.database-url'));
}

/** `prefersTrial` is asked only if neither a folder nor a database was named. */
export function placeOf(
  options: PlaceOptions,
  prefersTrial: (usual: string) => boolean = () => false,
): Place {
  const { EFCD_SERVER_DATA_DIR, EFCD_SERVER_DATABASE_URL } = process.env;
  const databaseUrl = options.databaseUrl ?? (EFCD_SERVER_DATABASE_URL || undefined);
  const named = options.dataDir ?? (EFCD_SERVER_DATA_DIR || undefined);
  const usual = usualFolder('efcd-server');
  const isTrial = (named ?? databaseUrl) === undefined && prefersTrial(usual);
  return { dataDir: isTrial ? trialFolder() : resolve(named ?? usual), databaseUrl };
}

/** A server that is running counts for more than one that has only been used. */
const useOf = (folder: string): number =>
  Number(existsSync(keyPath(folder))) + Number(isEmbeddedRunning(folder));

/** The usual server, unless it is the trial that is in use. */
export function placeInUse(options: PlaceOptions, terminal: Terminal): Place {
  const place = placeOf(options, (usual) => useOf(trialFolder()) > useOf(usual));
  if (place.dataDir === trialFolder())
    terminal.tell('note', SUBJECT, problem('server.in-trial', { path: place.dataDir }));
  return place;
}

/** Works whether or not a server is running there. */
export async function withStore<T>(
  place: Place,
  terminal: Terminal,
  work: (store: Store) => Promise<Result<T>>,
): Promise<T | undefined> {
  const store = await openStore({ ...place, log: () => undefined });
  const done = store.ok ? await work(store.value).finally(store.value.close) : store;
  if (done.ok) return done.value;
  terminal.fail(SUBJECT, store.ok ? done.error : unusable(done.error));
  return undefined;
}
