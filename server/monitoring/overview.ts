import { problem, type Problem } from '../../core/result.ts';
import { alarms as auditAlarms } from '../audit/alarms.ts';
import type { Store } from '../database/store.ts';
import { alarms as numberAlarms } from '../numbers/alarms.ts';
import { alarms as packetAlarms } from '../packets/alarms.ts';
import { linkStates, type LinkState } from '../packets/link-states.ts';
import { alarms as settingAlarms } from '../settings/alarms.ts';
import { SILENT_DAYS, stateOf, type StationState } from '../stations/states.ts';

export const ALARM_AREAS = ['packets', 'numbers', 'stations', 'audit', 'settings'] as const;

export type AlarmArea = (typeof ALARM_AREAS)[number];

export interface Overview {
  readonly at: string;
  readonly links: readonly LinkState[];
  readonly stations: Readonly<Record<StationState, number>>;
  readonly alarms: Readonly<Record<AlarmArea, readonly Problem[]>>;
}

async function countStations({ db, now }: Store): Promise<Overview['stations']> {
  const counts = { active: 0, silent: 0, 'never-joined': 0, revoked: 0 };
  const stations = await db.selectFrom('stations').select(['joinedAt', 'lastSeenAt', 'revokedAt']).execute();
  for (const station of stations) counts[stateOf(station, now())]++;
  return counts;
}

export async function overview(store: Store): Promise<Overview> {
  const [links, stations, packets, numbers, audit, settings] = await Promise.all([
    linkStates(store),
    countStations(store),
    packetAlarms(store),
    numberAlarms(store),
    auditAlarms(store),
    settingAlarms(store),
  ]);
  const silence = problem('overview.silent', {
    count: stations.silent,
    days: SILENT_DAYS,
    page: 'stations/silent',
  });
  const alarms = { packets, numbers, stations: stations.silent > 0 ? [silence] : [], audit, settings };
  return { at: store.now().toISOString(), links, stations, alarms };
}
