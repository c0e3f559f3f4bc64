import type { AddressInfo } from 'node:net';
import { hostname } from 'node:os';
import { ok, type Result } from '../core/result.ts';
import { createConsole } from './console/service.ts';
import { openStore, type Store, type StoreOptions } from './database/store.ts';
import { startLinks, type LinkOptions } from './packets/link.ts';
import { createStationApi } from './station-api.ts';
import { openAuthority } from './stations/authority.ts';
import { ADDRESS, STATION_PORT } from './stations/invitations.ts';

const CONSOLE_PORT = 47_301;

export interface ServerOptions extends StoreOptions, LinkOptions {
  readonly host?: string;
  /** 0 takes any free port. */
  readonly port?: number;
  readonly consolePort?: number;
  /** Where stations reach it, if not at `host` and `port`. */
  readonly publicUrl?: string;
}

export interface RunningServer {
  readonly url: string;
  readonly consoleUrl: string;
  readonly store: Store;
  readonly close: () => Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<Result<RunningServer>> {
  const { host = '127.0.0.1', port = STATION_PORT, consolePort = CONSOLE_PORT, publicUrl } = options;
  const opened = await openStore(options);
  if (!opened.ok) return opened;
  const store = opened.value;
  const name = ['0.0.0.0', '::'].includes(host) ? hostname() : host;
  const hosts = [name, 'localhost', '127.0.0.1', ...(publicUrl ? [new URL(publicUrl).hostname] : [])];
  const authority = await openAuthority(store);
  const stopLinks = await startLinks(store, options);

  const api = await createStationApi(store, authority, hosts);
  await api.listen({ host, port });
  const url = `https://${name}:${(api.server.address() as AddressInfo).port}`;
  await ADDRESS.change(store, () => publicUrl ?? url);

  const consoleService = await createConsole(store, authority, { host, hosts });
  const consoleUrl = await consoleService.listen({ host, port: consolePort });

  async function close(): Promise<void> {
    await Promise.all([api.close(), consoleService.close(), stopLinks()]);
    await store.close();
  }
  return ok({ url, consoleUrl, store, close });
}
