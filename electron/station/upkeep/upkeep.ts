// Scheduled backups and retention begin with the first sign-in, which brings their keys, and go on
// until the station closes.

import { BELIEVABLE_STEP_MS, hasJumped, observe } from '../../../core/cases/retention/clock.ts';
import { hasPeriod } from '../../../core/cases/retention/policy.ts';
import { DAY_MS } from '../../../core/dates.ts';
import { ok } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { repeat, type Rounds } from '../jobs/scheduled-job.ts';
import type { Context, Shift } from '../operations/context.ts';
import { backUpIfDue, openBackups, type Backups } from './backup/backups.ts';
import { applyRetention } from './retention/apply.ts';
import { archivistFor, type Archivist } from './retention/retention.ts';

const ROUND_MS = 5 * 60_000;

export interface Housekeeping {
  readonly backups: Backups;
  readonly archivists: Map<Mode, Archivist>;
  readonly rounds: Rounds;
  /** Interrupts the retention that is under way by itself. */
  interruption: AbortController;
}

const started = new WeakMap<Context, Housekeeping>();

async function retainIfDue(archivist: Archivist, signal: AbortSignal): Promise<void> {
  const { context, ledger, mode } = archivist;
  const now = context.now().getTime();
  const record = await ledger.change((current) => ok({ ...current, clock: observe(current.clock, now) }));
  // Between shifts only, so that no case goes from under an officer. The next sign-in mends the worklist.
  if (!record.ok || context.shift?.mode === mode) return;
  const { policy, clock, lastRun } = record.value;
  if (!hasPeriod(policy) || hasJumped(clock, now)) return;
  if (lastRun && Math.abs(now - Date.parse(lastRun.at)) < DAY_MS) return;
  // A jump that is too small to notice must not make anything go early.
  await applyRetention(archivist, record.value, now - BELIEVABLE_STEP_MS, { signal });
}

async function round(context: Context, housekeeping: Housekeeping): Promise<number> {
  const { signal } = housekeeping.interruption;
  const report = (error: unknown): void => {
    if (error !== signal.reason) context.log('housekeeping', error);
  };
  for (const archivist of housekeeping.archivists.values())
    await context.turns.take('retention', () => retainIfDue(archivist, signal)).catch(report);
  if (started.get(context) === housekeeping) await backUpIfDue(housekeeping.backups).catch(report);
  return ROUND_MS;
}

/** Undefined in training, which is neither backed up nor retained. */
export function housekeepingOf(context: Context, shift: Shift): Housekeeping | undefined {
  if (shift.mode === 'training') return undefined;
  const housekeeping: Housekeeping = started.get(context) ?? {
    backups: openBackups(context, shift),
    archivists: new Map(),
    rounds: repeat(() => round(context, housekeeping)),
    interruption: new AbortController(),
  };
  started.set(context, housekeeping);
  if (!housekeeping.archivists.has(shift.mode))
    housekeeping.archivists.set(shift.mode, archivistFor(context, shift));
  return housekeeping;
}

/** Call it at each sign-in, once the shift is the context's. */
export function startHousekeeping(context: Context, shift: Shift): void {
  const housekeeping = housekeepingOf(context, shift);
  if (!housekeeping) return;
  housekeeping.interruption.abort();
  housekeeping.interruption = new AbortController();
  void housekeeping.rounds.run();
}

/** Cancels what is under way, and resolves once it has ended. */
export async function stopHousekeeping(context: Context): Promise<void> {
  const housekeeping = started.get(context);
  started.delete(context);
  housekeeping?.interruption.abort();
  housekeeping?.backups.running?.abort.abort();
  await housekeeping?.rounds.stop();
}
