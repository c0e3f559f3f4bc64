import { z } from 'zod';
import { SIGN_IN_MODES } from '../../core/contract/session.ts';
import type { Problem } from '../../core/result.ts';
import type { TransportSettings } from '../../core/station/transport/settings.ts';
import { problemSchema, type LinkMode } from '../../services/central/protocol/common.ts';
import { document, type Document } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { IS_SIMULATING } from '../settings/documents.ts';
import { linkOf } from '../settings/links.ts';

const healthSchema = z.object({
  lastSuccessAt: z.iso.datetime().optional(),
  problem: problemSchema.optional(),
});

/** Written by the process that holds the link, for the others to show. */
const healthOf = (mode: LinkMode): Document<z.infer<typeof healthSchema>> =>
  document(`link-health/${mode}`, healthSchema, {});

/** How stale the stored time of the last success may be. */
const NOTE_SUCCESS_MS = 10_000;

interface HealthReporter {
  readonly succeed: (task: string) => Promise<void>;
  /** The link has a problem while any of its tasks has. */
  readonly report: (task: string, problem: Problem | undefined) => Promise<void>;
  /** For a process that has just taken the link from another. */
  readonly forget: () => void;
}

/** It writes only what is news, and never rejects. */
export function healthReporter(store: Store, mode: LinkMode): HealthReporter {
  let problems: Record<string, Problem | undefined> = {};
  let lastSuccess: Date | undefined;
  let written: string | undefined;

  async function report(task: string, latest: Problem | undefined): Promise<void> {
    problems[task] = latest;
    const problem = Object.values(problems).find(Boolean);
    const news = JSON.stringify([problem, Math.floor(Number(lastSuccess) / NOTE_SUCCESS_MS)]);
    if (news === written) return;
    written = news;
    if (latest) store.log('warn', 'link-failed', { mode, code: latest.code });
    await healthOf(mode)
      .change(store, ({ lastSuccessAt }) => ({
        lastSuccessAt: lastSuccess?.toISOString() ?? lastSuccessAt,
        problem: Object.values(problems).find(Boolean),
      }))
      .catch(() => (written = undefined));
  }

  return {
    report,
    succeed(task) {
      lastSuccess = store.now();
      return report(task, undefined);
    },
    forget: () => void ([problems, lastSuccess, written] = [{}, undefined, undefined]),
  };
}

export interface LinkState {
  readonly mode: LinkMode;
  readonly kind: TransportSettings['kind'];
  readonly isPaused: boolean;
  readonly lastSuccessAt?: string;
  readonly problem?: Problem;
  readonly held: number;
  readonly oldestHeldAt?: string;
}

async function linkState(store: Store, mode: LinkMode, isSimulating: boolean): Promise<LinkState> {
  const { settings, isPaused, stops } = await linkOf(mode).read(store);
  const { held, oldest } = await store.db
    .selectFrom('packets')
    .select(({ fn }) => [fn.countAll<string>().as('held'), fn.min<Date | null>('receivedAt').as('oldest')])
    .where('state', '=', 'held')
    .where('mode', '=', mode)
    .where('closedAt', 'is', null)
    .executeTakeFirstOrThrow();
  const { lastSuccessAt, problem } = await healthOf(mode).read(store);
  return {
    mode,
    kind: isSimulating ? 'simulator' : settings.kind,
    isPaused,
    lastSuccessAt,
    problem: stops?.smtp ?? stops?.mailbox ?? problem,
    held: Number(held),
    oldestHeldAt: oldest?.toISOString(),
  };
}

export async function linkStates(store: Store): Promise<LinkState[]> {
  const isSimulating = await IS_SIMULATING.read(store);
  return Promise.all(SIGN_IN_MODES.map((mode) => linkState(store, mode, isSimulating)));
}
