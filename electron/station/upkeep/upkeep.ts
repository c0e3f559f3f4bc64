import { BELIEVABLE_STEP_MS, hasJumped, observe } from '../../../core/cases/retention/clock.ts';
import { hasPeriod } from '../../../core/cases/retention/policy.ts';
import { DAY_MS } from '../../../core/dates.ts';
import { ok } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { scheduleJob, type ScheduledJob } from '../../../services/scheduled-job.ts';
import { backUpIfDue, type Backups } from './backup/backups.ts';
import { applyRetention } from './retention/apply.ts';
import type { Retention } from './retention/retention.ts';

const INTERVAL_MS = 5 * 60_000;

/** Scheduled backups and retention. They go on after sign-out, until the station closes. */
export interface Upkeep {
  readonly backups: Backups;
  /** Of each mode that someone has signed in to. */
  readonly retentions: Map<Mode, Retention>;
  readonly job: ScheduledJob;
  /** Call it at each sign-in. It interrupts any scheduled retention, and runs the job again. */
  restart(): void;
  /** Cancels what is under way, and resolves once it has ended. */
  stop(): Promise<void>;
}

type IsInUse = (mode: Mode) => boolean;

async function retainIfDue(retention: Retention, isInUse: IsInUse, signal: AbortSignal): Promise<void> {
  const { data, state, mode } = retention;
  const now = data.now().getTime();
  const record = await state.change((current) => ok({ ...current, clock: observe(current.clock, now) }));
  // No case is removed while an officer may have it open. The next sign-in updates the worklist.
  if (!record.ok || isInUse(mode)) return;
  const { policy, clock, lastRun } = record.value;
  if (!hasPeriod(policy) || hasJumped(clock, now)) return;
  if (lastRun && Math.abs(now - Date.parse(lastRun.at)) < DAY_MS) return;
  // The margin keeps a jump of the clock that is too small to notice from removing a case early.
  await applyRetention(retention, record.value, now - BELIEVABLE_STEP_MS, { signal });
}

export function startUpkeep(backups: Backups, isInUse: IsInUse): Upkeep {
  const { turns, log } = backups.data;
  const retentions = new Map<Mode, Retention>();
  let interruption = new AbortController();
  let isStopped = false;

  const job = scheduleJob(async () => {
    const { signal } = interruption;
    const report = (error: unknown): void => {
      if (error !== signal.reason) log('housekeeping', error);
    };
    for (const retention of retentions.values())
      await turns.take('retention', () => retainIfDue(retention, isInUse, signal)).catch(report);
    if (!isStopped) await backUpIfDue(backups).catch(report);
    return INTERVAL_MS;
  });

  return {
    backups,
    retentions,
    job,
    restart() {
      interruption.abort();
      interruption = new AbortController();
      void job.run();
    },
    stop() {
      isStopped = true;
      interruption.abort();
      backups.running?.abort.abort();
      return job.stop();
    },
  };
}
