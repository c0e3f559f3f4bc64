// Takes in the stations' logs. Nothing that has been collected is ever replaced.

import { z } from 'zod';
import { ORIGIN, type Link } from '../../core/audit/entries.ts';
import type { Upload, UploadedEntry } from '../../services/central/protocol/audit.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { FaultKind } from '../database/tables/audit.ts';
import type { Caller } from '../http/api.ts';
import { placeOf, record } from './record.ts';

interface Fault {
  readonly kind: FaultKind;
  readonly from: number;
  readonly to: number;
}

interface Position extends Link {
  readonly history: number;
}

const instant = z.iso.datetime();

export async function positionOf({ db }: Store, stationId: string): Promise<Position> {
  const row = await db
    .selectFrom('auditLogs')
    .selectAll()
    .where('stationId', '=', stationId)
    .executeTakeFirst();
  return row ? { ...row, sequence: Number(row.sequence) } : { ...ORIGIN, history: 1 };
}

function faultsAt({ sequence, action, details, isAltered }: UploadedEntry, previous: Link): Fault[] {
  const here = { from: sequence, to: sequence };
  const faults: Fault[] = [];
  if (sequence > previous.sequence + 1)
    faults.push({ kind: 'missing', from: previous.sequence + 1, to: sequence - 1 });
  if (isAltered) faults.push({ kind: 'altered', ...here });
  if (action === 'anchor-lost' || (action === 'verify-audit' && details?.faults))
    faults.push({ kind: 'damaged', ...here });
  return faults;
}

/** One alarm of each kind for a batch, which spans all the entries concerned. */
async function raise(
  store: Store,
  { id: stationId, agency }: Caller,
  faults: readonly Fault[],
): Promise<void> {
  for (const kind of new Set(faults.map((fault) => fault.kind))) {
    const alike = faults.filter((fault) => fault.kind === kind);
    const [from, to] = [alike[0]!.from, alike.at(-1)!.to];
    await store.db
      .insertInto('auditFaults')
      .values({ stationId, kind, first: String(from), last: String(to), at: store.now() })
      .execute();
    await record(store, { action: `log-${kind}`, stationId, agency, details: { from, to } });
  }
}

/** Gives the numbers of those that the server did not hold. */
async function keep(
  { db, keys, now }: Store,
  { id: source, agency }: Caller,
  entries: readonly UploadedEntry[],
  history: number,
): Promise<Set<number>> {
  const rows = entries.map((entry) => {
    const sequence = String(entry.sequence);
    // An entry from a clock that was ahead would otherwise stay at the top of the list.
    const isPast = instant.safeParse(entry.at).success && new Date(entry.at) < now();
    return {
      source,
      sequence,
      hash: Buffer.from(entry.hash, 'hex'),
      at: isPast ? new Date(entry.at) : now(),
      action: entry.action,
      agency,
      sealed: keys.seal(placeOf(source, sequence), JSON.stringify({ ...entry, history })),
    };
  });
  const kept = await db
    .insertInto('audit')
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .returning('sequence')
    .execute();
  return new Set(kept.map(({ sequence }) => Number(sequence)));
}

async function advance(
  store: Store,
  station: Caller,
  held: Position,
  { after, entries }: Upload,
): Promise<Position> {
  if (after.hash !== held.hash) {
    await raise(store, station, [{ kind: 'rollback', from: held.sequence, to: held.sequence }]);
    // The log is read again from its start. What the two histories share is dropped as a copy.
    return { ...ORIGIN, history: held.history + 1 };
  }
  if (entries.length === 0) return held;
  const fresh = await keep(store, station, entries, held.history);
  const faults = entries.flatMap((entry, index) =>
    fresh.has(entry.sequence) ? faultsAt(entry, entries[index - 1] ?? after) : [],
  );
  await raise(store, station, faults);
  return { ...entries.at(-1)!, history: held.history };
}

/** Gives the entry that the station should go on from. */
export function collect(store: Store, station: Caller, upload: Upload): Promise<Link> {
  return atomically(store.db, async (db) => {
    await takeTurn(db, `audit/${station.id}`);
    const held = await positionOf({ ...store, db }, station.id);
    if (upload.after.sequence !== held.sequence) return held;
    const { sequence, hash, history } = await advance({ ...store, db }, station, held, upload);
    const reached = { sequence: String(sequence), hash, history };
    await db
      .insertInto('auditLogs')
      .values({ stationId: station.id, ...reached })
      .onConflict((conflict) => conflict.column('stationId').doUpdateSet(reached))
      .execute();
    return { sequence, hash };
  });
}
