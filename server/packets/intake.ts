import { availableParallelism } from 'node:os';
import { traitsOf } from '../../core/case-types.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { FIELDS } from '../../core/profiles/rcmp/type-2-fields.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { createTurns } from '../../services/disk/turns.ts';
import { checkPacket } from '../../services/imaging/check-packet.ts';
import { atomically, takeTurn } from '../database/documents.ts';
import { signal } from '../database/signals.ts';
import type { Store } from '../database/store.ts';
import { Refusal, type Caller } from '../http/api.ts';
import { notePacket } from '../lookup/notes.ts';
import { claimNumbers } from '../numbers/claim.ts';
import { TABLES } from '../settings/documents.ts';
import { checkSubmission, refuseErrors, type Submission } from './check.ts';
import { keepContents } from './contents.ts';
import { packetNumbered, queueTopic } from './rows.ts';

/** Images are decoded on Node's pool of four threads. One is left free, for a verification. */
const MAX_ROUTINE_AT_ONCE = 3;

/** Which packet a station is speaking of. */
export interface Address {
  readonly station: Caller;
  readonly mode: LinkMode;
  readonly tcn: string;
}

/** Two requests about one TCN take turns, whichever processes they reach. */
export function inTurn<T>(
  store: Store,
  { mode, tcn }: Address,
  work: (within: Store) => Promise<T>,
): Promise<T> {
  return atomically(store.db, async (db) => {
    await takeTurn(db, `tcn/${mode}/${tcn}`);
    return work({ ...store, db });
  });
}

/** Whether the TCN is free, taken by these bytes from this station, or taken otherwise. */
async function standing(
  store: Store,
  { station, mode, tcn }: Address,
  digest: Buffer,
): Promise<'free' | 'copy' | 'used'> {
  const packet = await packetNumbered(store, mode, tcn);
  const isCopy = packet?.stationId === station.id && packet.digest?.equals(digest);
  if (isCopy && packet.state === 'recalled') throw new Refusal(409, 'relay.recalled', { tcn });
  if (isCopy) return 'copy';
  return packet?.holdsTcn ? 'used' : 'free';
}

/** False if another request has just stored the same. */
function keep(
  store: Store,
  address: Address,
  bytes: Buffer,
  digest: Buffer,
  { type, transaction }: Submission,
): Promise<boolean> {
  const { station, mode, tcn } = address;
  return inTurn(store, address, async (within) => {
    const { db, now } = within;
    const found = await standing(within, address, digest);
    if (found === 'copy') return false;
    if (found === 'used') throw new Refusal(409, 'relay.tcn-used', { tcn });
    const recall = db
      .selectFrom('earlyRecalls')
      .select('at')
      .where((eb) => eb.and({ mode, tcn, stationId: station.id }));
    if (await recall.executeTakeFirst()) throw new Refusal(409, 'relay.recalled', { tcn });
    const claimed = await claimNumbers(within, station, mode, {
      tcn,
      dcn: textAt(transaction, FIELDS.DCN.tag),
    });
    if (!claimed.ok) throw new Refusal(409, claimed.error.code, claimed.error.params);

    const { isUrgent } = traitsOf(type);
    const { id } = await db
      .insertInto('packets')
      .values({
        mode,
        tcn,
        type,
        isUrgent,
        agency: station.agency,
        stationId: station.id,
        receivedAt: now(),
        digest,
      })
      .returning('id')
      .executeTakeFirstOrThrow();
    await keepContents(within, id, bytes, transaction);
    await notePacket(within, { id, mode, tcn, type }, transaction);
    await signal(db, queueTopic(mode, isUrgent));
    return true;
  });
}

/** Returns a function that takes a packet in, and says whether it was new. It throws a refusal. */
export function openIntake(store: Store): (address: Address, bytes: Buffer) => Promise<boolean> {
  const lanes = Math.min(availableParallelism(), MAX_ROUTINE_AT_ONCE);
  const turns = createTurns();
  let routineCount = 0;

  return async (address, bytes) => {
    const { station, tcn } = address;
    const digest = store.keys.hash('packet', bytes);
    // A copy is not judged again, since the tables, the date or the agency's rights may have changed.
    const [found, editions] = await Promise.all([standing(store, address, digest), TABLES.read(store)]);
    if (found === 'copy') return false;
    const now = store.now();
    const submission = checkSubmission(bytes, tcn, station, { editions, now });
    if (found === 'used') throw new Refusal(409, 'relay.tcn-used', { tcn });

    const { type, transaction, profile, findings } = submission;
    const decode = (): Promise<void> => checkPacket(transaction, profile, now, findings).then(refuseErrors);
    await (traitsOf(type).isUrgent ? decode() : turns.take(String(routineCount++ % lanes), decode));
    return keep(store, address, bytes, digest, submission);
  };
}
