import { DAY_MS } from '../../../core/dates.ts';
import type { CentralClient } from '../../../services/central/client.ts';
import { writeMembership } from '../../../services/central/membership.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { readLeases } from '../../../services/numbers/lease-record.ts';
import { topUpLeases } from '../../../services/numbers/leases.ts';
import { claimNumbers } from '../../../server/numbers/claim.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import type { TestServer } from '../support/test-server.ts';

export const AGENCY = 'ON12345';

export function take(dataDir: string, now = new Date(), agency = AGENCY) {
  return takeControlNumbers(dataDir, { agency, withDcn: true, now });
}

/** A data folder that has joined, on the server's clock. */
export async function leasingStation(server: TestServer, dataDir = scratchFolder()) {
  const station = await server.joinStation(AGENCY, crypto.randomUUID());
  valueOf(await writeMembership(dataDir, station.membership));
  const { store } = server;
  const caller = { id: station.id, agency: AGENCY, name: '', joins: 1, transactions: [] };
  return {
    ...station,
    dataDir,
    caller,
    topUp: (client: CentralClient = station, now = store.now()) => topUpLeases(dataDir, client, AGENCY, now),
    take: (days = 0) => take(dataDir, new Date(store.now().getTime() + days * DAY_MS)),
    leases: async () => valueOf(await readLeases(dataDir, 'production'))!,
    claim: async (numbers: { tcn: string; dcn?: string }) => {
      const claimed = await store.db
        .transaction()
        .execute((db) => claimNumbers({ ...store, db }, caller, 'production', numbers));
      return claimed.ok ? 'ok' : claimed.error.code;
    },
  };
}
