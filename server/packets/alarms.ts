import { problem, type Problem } from '../../core/result.ts';
import { isStopped } from '../../core/station/transport/stop.ts';
import type { Store } from '../database/store.ts';
import { linkStates, type LinkState } from './link-states.ts';
import { lostStations } from './lost-stations.ts';
import { HOUR_MS, PERIODS } from './periods.ts';
import { stuckCondition } from './queue.ts';

/** The share of the hold period after which its end is near. */
const NEARING = 0.75;

function linkAlarms(link: LinkState, hours: number, now: Date): (Problem | false)[] {
  const { mode, kind, held, oldestHeldAt } = link;
  const share = oldestHeldAt ? (now.getTime() - Date.parse(oldestHeldAt)) / (hours * HOUR_MS) : 0;
  const isNeeded = mode === 'production' || held > 0;
  return [
    share >= NEARING &&
      problem(`packets-console.alarms.hold-${share < 1 ? 'near' : 'past'}`, { mode, hours }),
    kind === 'none' && isNeeded && problem('packets-console.alarms.no-link', { mode, page: 'link' }),
    link.problem !== undefined &&
      problem(`packets-console.alarms.${isStopped(link.problem) ? 'stopped' : 'link-down'}`, { mode }),
    link.isPaused && problem('packets-console.alarms.paused', { mode }),
  ];
}

export async function alarms(store: Store): Promise<Problem[]> {
  const { db, now } = store;
  const { holdHours } = await PERIODS.read(store);
  const stuck = await db
    .selectFrom('packets')
    .select(({ fn }) => ['state', fn.countAll<string>().as('count')])
    .where(await stuckCondition(store))
    .groupBy('state')
    .orderBy('state', 'desc')
    .execute();
  const strays = await db
    .selectFrom('strays')
    .select(({ fn }) => fn.countAll<string>().as('count'))
    .executeTakeFirstOrThrow();
  const lost = (await lostStations(store)).length;
  return [
    ...(await linkStates(store)).flatMap((link) => linkAlarms(link, holdHours, now())),
    ...stuck.map(({ state, count }) => problem(`packets-console.alarms.${state}`, { count: Number(count) })),
    strays.count !== '0' &&
      problem('packets-console.alarms.strays', { count: Number(strays.count), page: 'tray' }),
    lost > 0 && problem('packets-console.alarms.lost-stations', { count: lost }),
  ].filter((alarm) => alarm !== false);
}
