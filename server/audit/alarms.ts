import { problem, type Problem } from '../../core/result.ts';
import type { Store } from '../database/store.ts';

const MAX_FAULTS = 50;

export interface OpenFault {
  readonly id: number;
  readonly at: string;
  readonly problem: Problem;
}

/** What is wrong with the stations' logs and has not been acknowledged, oldest first. */
export async function openFaults({ db }: Store): Promise<OpenFault[]> {
  const faults = await db
    .selectFrom('auditFaults')
    .innerJoin('stations', 'stations.id', 'stationId')
    .select(['auditFaults.id', 'name', 'kind', 'first', 'last', 'at'])
    .orderBy('auditFaults.id')
    .limit(MAX_FAULTS)
    .execute();
  return faults.map(({ id, name: station, kind, first, last, at }) => {
    const [from, to] = [Number(first), Number(last)];
    const params = { station, from, to, count: to - from + 1 };
    return { id: Number(id), at: at.toISOString(), problem: problem(`audit-console.faults.${kind}`, params) };
  });
}

export async function alarms(store: Store): Promise<Problem[]> {
  return (await openFaults(store)).map((fault) => fault.problem);
}
