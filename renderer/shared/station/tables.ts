import { create } from 'zustand';
import type { Problem } from '../../../core/result.ts';
import { adoptEditions, NO_UPDATES, type Editions } from '../../../core/rules/tables/editions.ts';
import { host } from '../host/host.ts';

interface Tables {
  readonly editions: Editions;
  /** Why the station's own tables could not be loaded. */
  readonly problem?: Problem;
}

export const useTables = create<Tables>(() => ({ editions: NO_UPDATES }));

export function adoptTables(editions: Editions): void {
  adoptEditions(editions);
  useTables.setState({ editions, problem: undefined });
}

/** Makes the forms and their checks use the same tables as the host. */
export async function loadTables(): Promise<void> {
  const answer = await host.readTables();
  if (answer.ok) adoptTables(answer.value);
  else useTables.setState({ problem: answer.error });
}
