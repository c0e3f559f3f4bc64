import { fail, ok, type Result } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { positionOfDcn, positionOfTcn, TCNS, type Position } from '../../services/numbers/sets.ts';
import { only } from '../../services/numbers/spans.ts';
import { takeTurn } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import type { Caller } from '../http/api.ts';
import { lockOf, nobodySince, restedBy, touching } from './blocks.ts';

type Standing = 'free' | 'allowed' | 'leased-to-another';

async function standingOf(
  { db, now }: Store,
  { id, agency }: Caller,
  mode: LinkMode,
  { sequence, number }: Position,
): Promise<Standing> {
  const block = await db
    .selectFrom('numberBlocks')
    .leftJoin('stations', 'stations.id', 'stationId')
    .select(['stationId', 'successorId', 'endedAt'])
    .where(touching({ agency, mode, sequence }, only(number)))
    .executeTakeFirst();
  if (!block || (sequence === TCNS && block.endedAt && block.endedAt < restedBy(now()))) return 'free';
  return [null, id].includes(block.stationId) || block.successorId === id ? 'allowed' : 'leased-to-another';
}

/** Whether the station may use the number. A TCN that it takes needs no block: its packet holds it. */
async function claim(store: Store, station: Caller, mode: LinkMode, position: Position): Promise<boolean> {
  if ((await standingOf(store, station, mode, position)) === 'allowed') return true;
  const series = { agency: station.agency, mode };
  // Shared, so that packets wait only for a lease that is being made, and not for each other.
  await takeTurn(store.db, lockOf(series), { isShared: true });
  const standing = await standingOf(store, station, mode, position);
  const { sequence, number } = position;
  if (standing === 'free' && sequence !== TCNS)
    await store.db
      .insertInto('numberBlocks')
      .values({ ...series, sequence, ...only(number), ...nobodySince(store.now()) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  return standing !== 'leased-to-another';
}

/** Fails if a number is another station's. Otherwise it will not be leased to one. Call it in the packet's transaction. */
export async function claimNumbers(
  store: Store,
  station: Caller,
  mode: LinkMode,
  { tcn, dcn }: { tcn: string; dcn?: string },
): Promise<Result<null>> {
  if (!(await claim(store, station, mode, positionOfTcn(tcn)))) return fail('leases.tcn-of-another', { tcn });
  if (dcn && !(await claim(store, station, mode, positionOfDcn(dcn))))
    return fail('leases.dcn-of-another', { dcn });
  return ok(null);
}
