import { ok, type Result } from '../core/result.ts';
import { watchForRestore } from './after-restore.ts';
import { createConsole } from './console/service.ts';
import { CONSOLE_ADDRESS, CONSOLE_PORT } from './console/set-up.ts';
import { openStore, type Store, type StoreOptions } from './database/store.ts';
import { LIMITS, type Limits } from './http/limits.ts';
import { listen, namesOf, type Names } from './http/listen.ts';
import { createMetrics } from './monitoring/metrics.ts';
import { keepTotals } from './monitoring/totals.ts';
import { startLinks, type LinkOptions } from './packets/link.ts';
import { createStationApi } from './station-api.ts';
import { openAuthority } from './stations/authority.ts';
import { ADDRESS, STATION_PORT } from './stations/invitations.ts';

export interface ServerOptions extends StoreOptions, LinkOptions {
  readonly host?: string;
  /** 0 takes any free port. */
  readonly port?: number;
  readonly consolePort?: number;
  /** Where stations reach it, if not at `host` and `port`. */
  readonly publicUrl?: string;
  /** Files of PEM for the console. */
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly limits?: Partial<Limits>;
}

type Stop = () => PromiseLike<unknown>;

interface Addresses {
  readonly url: string;
  readonly consoleUrl: string;
}

export interface RunningServer extends Addresses {
  readonly store: Store;
  readonly close: () => Promise<void>;
}

/** If it fails, it leaves nothing running. */
export async function startServer(options: ServerOptions): Promise<Result<RunningServer>> {
  const names = namesOf(options);
  if (!names.ok) return names;
  const store = await openStore(options);
  if (!store.ok) return store;

  const stops: Stop[] = [];
  const close = (): Promise<void> => Promise.allSettled(stops.map((stop) => stop())).then(store.value.close);
  let started: Result<Addresses> | undefined;
  try {
    started = await startParts(store.value, options, names.value, stops);
    return started.ok ? ok({ ...started.value, store: store.value, close }) : started;
  } finally {
    if (!started?.ok) await close();
  }
}

/** Adds to `stops` what stops each part. */
async function startParts(
  store: Store,
  options: ServerOptions,
  names: Names,
  stops: Stop[],
): Promise<Result<Addresses>> {
  const { port = STATION_PORT, consolePort = CONSOLE_PORT } = options;
  const authority = await openAuthority(store);

  stops.push(await watchForRestore(store));

  const api = await createStationApi(store, authority, names.hosts, { ...LIMITS, ...options.limits });
  stops.push(() => api.close());
  const metrics = createMetrics(store);
  metrics.timeRequests(api);
  const consoleService = await createConsole(store, authority, metrics, { ...options, ...names });
  if (!consoleService.ok) return consoleService;
  const url = await listen(api, names, port, '--port');
  if (!url.ok) return url;

  const links = await startLinks(store, options);
  if (!links.ok) return links;
  stops.push(links.value, keepTotals(store));

  const earlier = await ADDRESS.read(store);
  await ADDRESS.change(store, () => names.publicUrl ?? url.value);

  // Last, because its /health tells that the server is ready.
  stops.push(() => consoleService.value.close());
  const consoleUrl = await listen(consoleService.value, names, consolePort, '--console-port');
  if (!consoleUrl.ok) return ADDRESS.change(store, () => earlier).then(() => consoleUrl);
  await CONSOLE_ADDRESS.change(store, () => consoleUrl.value);
  return ok({ url: url.value, consoleUrl: consoleUrl.value });
}
