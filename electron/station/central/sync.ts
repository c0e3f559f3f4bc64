// Keeps a joined station in step with its server.

import type { CentralStatus } from '../../../core/contract/central.ts';
import { DAY_MS } from '../../../core/dates.ts';
import { ok, problem, type Problem, type Result } from '../../../core/result.ts';
import { expiryOf, isRenewalDue, renew } from '../../../services/central/certificate.ts';
import { isOutage, until, type CentralClient } from '../../../services/central/client.ts';
import { readCentralConfiguration, takeConfiguration } from '../../../services/central/configuration.ts';
import { readMembership, writeMembership, type Membership } from '../../../services/central/membership.ts';
import { topUpLeases } from '../../../services/numbers/leases.ts';
import { scheduleJob, type ScheduledJob } from '../../../services/scheduled-job.ts';
import { changeCentralAccounts, readCentralAccounts } from '../access/central-accounts.ts';
import { readStationFile } from '../access/station-file.ts';
import type { AuditLog } from '../audit/audit-log.ts';
import { uploadAudit } from '../audit/upload.ts';
import { explainFault } from '../jobs/fault-log.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { checkAccounts } from './check-accounts.ts';

const INTERVAL_MS = 60_000;
const LONGEST_INTERVAL_MS = 5 * INTERVAL_MS;
/** How soon a running station notices `efcd join`. */
const UNJOINED_INTERVAL_MS = 5000;

export interface Sync extends ScheduledJob {
  /** Null at a station that has joined no server. */
  status(): Promise<CentralStatus | null>;
}

interface Station {
  /** The data key while someone is signed in, and the audit log once anyone has been. */
  readonly keys: () => { readonly dataKey?: Uint8Array; readonly audit?: AuditLog };
  /** Makes what was learnt take effect. */
  readonly follow: () => Promise<void>;
  readonly report: (status: CentralStatus) => void;
}

/** Spread out, so that stations that came back together do not keep calling together. */
export function intervalAfter(outages: number, random = Math.random()): number {
  return Math.min(INTERVAL_MS * 2 ** Math.max(0, outages - 1), LONGEST_INTERVAL_MS) * (0.75 + random / 2);
}

async function readStatus(data: DataFolder, failed: readonly Problem[]): Promise<CentralStatus | null> {
  const [read, configuration] = [
    await readMembership(data.dataDir),
    await readCentralConfiguration(data.dataDir),
  ];
  const membership = read.ok ? read.value : undefined;
  if (read.ok && !membership && !configuration) return null;
  const file = await readStationFile(data.dataDir);
  return {
    url: membership?.url,
    stationName: configuration?.station.name,
    agency: configuration && { identifier: configuration.agency.identifier, name: configuration.agency.name },
    isTrial: configuration?.isTrial ?? false,
    hasOwnAccounts: file.ok && Boolean(file.value?.keyring.accounts.length),
    offlineDays: configuration?.policy.offlineDays,
    lastContactAt: (await readCentralAccounts(data)).lastContactAt,
    certificateExpiresAt: membership && expiryOf(membership).toISOString(),
    problems: membership ? failed : [problem('central.no-certificate')],
  };
}

export function startSync(data: DataFolder, station: Station): Sync {
  const { dataDir, now } = data;
  const stopping = new AbortController();
  let problems: Problem[] = [];
  let outages = 0;
  let renewedAt = -Infinity;

  /** A fault in one step stops no other. */
  function attempt(step: () => Promise<Result<unknown>>): Promise<Result<unknown>> {
    return step().catch((error: unknown) => {
      data.log('syncing', error);
      return { ok: false, error: explainFault(error, dataDir) };
    });
  }

  async function renewIfDue(client: CentralClient, membership: Membership): Promise<Result<unknown>> {
    // To a clock that is far ahead, even a new certificate is due.
    if (!isRenewalDue(membership, now()) || now().getTime() - renewedAt < DAY_MS) return ok(null);
    const renewed = await renew(client, membership);
    if (!renewed.ok) return renewed;
    renewedAt = now().getTime();
    return writeMembership(dataDir, renewed.value);
  }

  async function lease(client: CentralClient): Promise<Result<unknown>> {
    const agency = (await readCentralConfiguration(dataDir))?.agency.identifier;
    return agency ? topUpLeases(dataDir, client, agency, now()) : ok(null);
  }

  async function contact(client: CentralClient, membership: Membership): Promise<Result<unknown>[]> {
    const { dataKey, audit } = station.keys();
    const [configured, checked] = await Promise.all([
      attempt(() => takeConfiguration(data, client, membership)),
      attempt(() => checkAccounts(data, client, dataKey)),
    ]);
    // Before the slower steps, so that a disabled operator does not work on while a long log goes up.
    const followed = await attempt(async () => {
      if (configured.ok) await changeCentralAccounts(data, () => ({ lastContactAt: now().toISOString() }));
      return ok(await station.follow());
    });
    const others = await Promise.all([
      attempt(() => renewIfDue(client, membership)),
      attempt(() => lease(client)),
      attempt(async () => (audit ? uploadAudit(audit, client) : ok(null))),
    ]);
    return [configured, checked, followed, ...others];
  }

  async function work(): Promise<number> {
    const [membership, client] = [await readMembership(dataDir), await data.central.client()];
    if (!membership.ok || !membership.value || !client.ok || !client.value) return UNJOINED_INTERVAL_MS;
    const outcomes = await contact(until(stopping.signal, client.value), membership.value);
    const failed = outcomes.flatMap((outcome) => (outcome.ok ? [] : [outcome.error]));
    problems = [...new Map(failed.map((each) => [each.code, each])).values()];
    outages = problems.some(isOutage) ? outages + 1 : 0;
    const status = await readStatus(data, problems);
    if (status && !stopping.signal.aborted) station.report(status);
    return intervalAfter(outages);
  }

  const job = scheduleJob(() =>
    work().catch((error: unknown) => {
      data.log('syncing', error);
      return LONGEST_INTERVAL_MS;
    }),
  );
  void job.run();
  return {
    run: () => job.run(),
    status: () => readStatus(data, problems),
    stop() {
      stopping.abort();
      return job.stop();
    },
  };
}
