import { z } from 'zod';
import type { Case } from '../../../../core/cases/case.ts';
import { statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import type { TrainingOperations, TrainingState } from '../../../../core/contract/training.ts';
import type { RequestOf } from '../../../../core/host.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { FORCED_REPLIES } from '../../../../core/rtid/forced.ts';
import { EXERCISES } from '../../../../core/training/exercises.ts';
import { judge } from '../../../../core/training/judge.ts';
import { entrantSchema } from '../../../../core/training/runs.ts';
import { rtidControls } from '../../../../services/rtid/controls.ts';
import { problemOf, SimulatorFailure } from '../../../../services/rtid/failure.ts';
import { readLedger, writeLedger } from '../../training/exercise-record.ts';
import { setScene } from '../../training/prepare-exercise.ts';
import { eraseTraining } from '../../training/reset.ts';
import type { Context, Shift } from '../context.ts';
import { nothing, type Entries, type Entry } from '../entry.ts';

type Handler<Request> = (context: Context, shift: Shift, request: Request) => Promise<Result<TrainingState>>;

/** Those opened since the exercise began, latest changed first. One that cannot be read is left out. */
async function casesSince({ turns }: Context, { cases }: Shift, earlierIds: string[]): Promise<Case[]> {
  const opened: Case[] = [];
  for (const id of Object.keys(cases.revisions()).filter((each) => !earlierIds.includes(each))) {
    const record = await turns.take(id, () => cases.read(id));
    if (record.ok && record.value) opened.push(record.value);
  }
  return opened.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

async function readTraining(context: Context, shift: Shift): Promise<Result<TrainingState>> {
  const ledger = await readLedger(shift.vault);
  if (!ledger.ok) return ledger;
  const { current, outcomes } = ledger.value;
  const { forced, isDown } = await rtidControls(shift.vault).read();
  const state = { outcomes, forced, isOffline: isDown };
  if (!current) return ok(state);

  const { run } = current;
  const cases = await casesSince(context, shift, current.earlierCaseIds);
  const marks = judge(run, cases);
  if (!marks) {
    const caseId = cases.find(({ draft }) => draft.type === EXERCISES[run.exercise].type)?.id;
    return ok({
      ...state,
      run: { ...run, caseId, hasQueued: cases.some((each) => statusOf(each) === 'queued') },
    });
  }
  const { exercise, trainee, startedAt } = run;
  const outcome = { exercise, trainee, startedAt, endedAt: context.now().toISOString(), marks };
  const ended = { outcomes: [outcome, ...outcomes] };
  await writeLedger(shift.vault, ended);
  return ok({ ...state, outcomes: ended.outcomes });
}

async function beginExercise(
  context: Context,
  shift: Shift,
  entrant: RequestOf<'beginExercise'>,
): Promise<Result<TrainingState>> {
  const { imaging, now } = context;
  const { vault, cases } = shift;
  const ledger = await readLedger(vault);
  if (!ledger.ok) return ledger;
  const rtid = rtidControls(vault, imaging);
  // A packet left waiting would otherwise draw the reply that is meant for this exercise.
  await rtid.setOutage(false);
  await shift.post.exchange();
  const file = await setScene(EXERCISES[entrant.exercise], rtid, imaging);
  if (!file.ok) return file;

  const run = { ...entrant, startedAt: now().toISOString(), file: file.value };
  const current = { run, earlierCaseIds: Object.keys(cases.revisions()) };
  await writeLedger(vault, { ...ledger.value, current });
  return readTraining(context, shift);
}

async function abandonExercise(context: Context, shift: Shift): Promise<Result<TrainingState>> {
  const ledger = await readLedger(shift.vault);
  if (!ledger.ok) return ledger;
  await writeLedger(shift.vault, { ...ledger.value, current: undefined });
  await rtidControls(shift.vault).forceNext(undefined);
  return cutNetwork(context, shift, { isOffline: false });
}

async function forceReply(
  context: Context,
  shift: Shift,
  { reply }: RequestOf<'forceReply'>,
): Promise<Result<TrainingState>> {
  await rtidControls(shift.vault).forceNext(reply ?? undefined);
  return readTraining(context, shift);
}

async function cutNetwork(
  context: Context,
  shift: Shift,
  { isOffline }: RequestOf<'cutNetwork'>,
): Promise<Result<TrainingState>> {
  await rtidControls(shift.vault).setOutage(isOffline);
  shift.post.wake();
  return readTraining(context, shift);
}

async function resetTraining(context: Context, shift: Shift): Promise<Result<TrainingState>> {
  await eraseTraining(context, shift);
  return readTraining(context, shift);
}

function inTraining<Request>(
  request: z.ZodType<Request>,
  handle: Handler<Request>,
): Entry<Request, TrainingState> {
  return {
    access: 'operator',
    request,
    async handle(context, shift, asked) {
      // Training may have ended while this call waited its turn, and an officer may have signed in.
      if (shift.mode !== 'training' || context.shift?.mode !== 'training')
        return fail('training.only-in-training');
      try {
        return await handle(context, context.shift, asked);
      } catch (error) {
        if (!(error instanceof SimulatorFailure)) throw error;
        return { ok: false, error: problemOf(error) };
      }
    },
  };
}

export const TRAINING_ENTRIES: Entries<TrainingOperations> = {
  readTraining: inTraining(nothing, readTraining),
  beginExercise: inTraining(entrantSchema, beginExercise),
  abandonExercise: inTraining(nothing, abandonExercise),
  forceReply: inTraining(z.object({ reply: z.enum(FORCED_REPLIES).nullable() }), forceReply),
  cutNetwork: inTraining(z.object({ isOffline: z.boolean() }), cutNetwork),
  resetTraining: inTraining(nothing, resetTraining),
};
