import { fail, ok, type Result } from '../../core/result.ts';
import { centralClient, type CentralClient } from './client.ts';
import { readCentralConfiguration } from './configuration.ts';
import { readMembership } from './membership.ts';

export interface CentralConnection {
  /** Undefined at a station that has joined no server. It connects to nothing. */
  readonly client: () => Promise<Result<CentralClient | undefined>>;
  readonly close: () => void;
}

/** Keeps its sockets open, and follows the data folder when the station joins or its certificate is renewed. */
export function centralConnection(dataDir: string): CentralConnection {
  const clients = new Map<string, CentralClient>();
  return {
    async client() {
      const read = await readMembership(dataDir);
      if (!read.ok) return read;
      const membership = read.value;
      // A backup leaves the certificate out, but the station that is restored from it has still joined.
      if (!membership)
        return (await readCentralConfiguration(dataDir)) ? fail('central.no-certificate') : ok(undefined);
      if (!clients.has(membership.cert)) clients.set(membership.cert, centralClient(membership));
      return ok(clients.get(membership.cert));
    },
    close: () => clients.forEach((client) => client.close()),
  };
}
