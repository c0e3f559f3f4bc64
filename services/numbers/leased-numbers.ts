// Takes the numbers of a station that has joined its agency's server.

import type { Series } from '../../core/contract/numbers.ts';
import { DAY_MS } from '../../core/dates.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import { centralClient, isOutage, type CentralClient } from '../central/client.ts';
import { readMembership, type Membership } from '../central/membership.ts';
import { lessorSchema } from '../central/protocol/leases.ts';
import { dcnDay } from './counters.ts';
import { changeLeases, readLeases, withUsed, type Leases } from './lease-record.ts';
import { askForLeases, holderOf, isDue, isWithin, type Lessee } from './leases.ts';
import { spansIn, TCNS, type Position } from './sets.ts';

/** These are for a folder that only the command uses. A running station tops up long before. */
const ASK_EVERY_MS = DAY_MS / 4;
const PAUSE_AFTER_FAILURE_MS = 10 * 60_000;

/** Short while there are numbers, as somebody is waiting for the packet. */
const PATIENCE_MS = { someLeft: 2000, noneLeft: 10_000 };

export type Member = Lessee & { readonly membership: Membership };

async function withClient<T>(
  membership: Membership,
  work: (client: CentralClient) => Promise<T>,
): Promise<T> {
  const client = centralClient(membership);
  return work(client).finally(client.close);
}

/** Undefined where the station counts for itself: it has joined no server, or one of another agency. */
export async function memberFor(dataDir: string, series: Series): Promise<Result<Member | undefined>> {
  const { agency, mode } = series;
  if (mode === 'training') return ok(undefined);
  const [joined, leases] = await Promise.all([readMembership(dataDir), readLeases(dataDir, mode)]);
  if (!joined.ok) return joined;
  if (!leases.ok) return leases;
  const membership = joined.value;
  const wasLeased = leases.value?.agency === agency;
  if (!membership) return wasLeased ? fail('leases.needs-code') : ok(undefined);
  const member = { dataDir, ...series, holder: holderOf(membership), membership };
  if (wasLeased) return ok(member);
  if (leases.value?.holder === member.holder) return ok(undefined);

  // It joined and was cut off before its first lease, so only the server knows whose station it is.
  const lessor = await withClient(membership, (client) =>
    client.ask('GET', '/v1/leases', lessorSchema, { patienceMs: PATIENCE_MS.noneLeft }),
  );
  if (!lessor.ok) return isOutage(lessor.error) ? fail('leases.none-yet') : lessor;
  const noted = await changeLeases(dataDir, mode, { ...member, ...lessor.value });
  return noted.ok ? ok(lessor.value.agency === agency ? member : undefined) : noted;
}

function ask(member: Member, now: Date, patienceMs: number): Promise<Result<Leases>> {
  return withClient(member.membership, (client) => askForLeases(member, client, now, { patienceMs }));
}

async function topUpIfDue(member: Member, leases: Leases, now: Date): Promise<void> {
  if (!isDue(leases, now, ASK_EVERY_MS) || isWithin(PAUSE_AFTER_FAILURE_MS, leases.failedAt, now)) return;
  if ((await ask(member, now, PATIENCE_MS.someLeft)).ok) return;
  await changeLeases(member.dataDir, member.mode, member, (kept) =>
    ok({ ...kept, failedAt: now.toISOString() }),
  );
}

/** Takes one number of each sequence, or none at all. */
async function takeHeld(
  member: Member,
  sequences: readonly string[],
  now: Date,
): Promise<Result<Position[]>> {
  let taken: Position[] = [];
  const changed = await changeLeases(member.dataDir, member.mode, member, (leases) => {
    taken = sequences.map((sequence) => ({
      sequence,
      number: spansIn(leases.left, sequence)[0]?.first ?? 0,
    }));
    const lacking = taken.find(({ number }) => number === 0);
    if (lacking) return fail(lacking.sequence === TCNS ? 'leases.no-tcn' : 'leases.no-dcn');
    return ok(withUsed(leases, dcnDay(now), taken));
  });
  if (!changed.ok) return changed;
  await topUpIfDue(member, changed.value, now);
  return ok(taken);
}

const isLacking = (taken: Result<unknown>): boolean => !taken.ok && taken.error.code.startsWith('leases.no-');

/** Another process may take all that an answer brings. */
const MAX_ASKS = 3;

export async function takeLeased(
  member: Member,
  sequences: readonly string[],
  now: Date,
): Promise<Result<Position[]>> {
  let taken = await takeHeld(member, sequences, now);
  for (let asks = 0; asks < MAX_ASKS && isLacking(taken); asks++) {
    const asked = await ask(member, now, PATIENCE_MS.noneLeft);
    if (!asked.ok) return isOutage(asked.error) ? fail('leases.offline') : asked;
    taken = await takeHeld(member, sequences, now);
  }
  return taken;
}
