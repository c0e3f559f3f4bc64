import { z } from 'zod';
import type { Case } from '../../../../core/cases/case.ts';
import { statusOf } from '../../../../core/cases/dialogue/dialogue.ts';
import type { TRAINING_OPERATIONS, TrainingState } from '../../../../core/contract/training.ts';
import { fail, ok } from '../../../../core/result.ts';
import { FORCED_REPLIES } from '../../../../core/rtid/forced.ts';
import { EXERCISES } from '../../../../core/training/exercises.ts';
import { judge } from '../../../../core/training/judge.ts';
import { entrantSchema } from '../../../../core/training/runs.ts';
import { rtidControls } from '../../../../services/rtid/controls.ts';
import { problemOf, SimulatorFailure } from '../../../../services/rtid/failure.ts';
import { readExerciseRecord, writeExerciseRecord } from '../../training/exercise-record.ts';
import { prepareExercise } from '../../training/prepare-exercise.ts';
import { eraseTraining } from '../../training/reset.ts';
import type { Context, HostSession } from '../context.ts';
import { nothing, type Entries, type Entry, type Handler, type HandlerOf } from '../entry.ts';
import { beginSession, endSession } from '../lifecycle.ts';
import { closeMode } from '../open-mode.ts';

/** Those opened since the exercise began, latest changed first. One that cannot be read is left out. */
async function casesSince({ turns }: Context, { cases }: HostSession, earlierIds: string[]): Promise<Case[]> {
  const opened: Case[] = [];
  for (const id of Object.keys(cases.revisions()).filter((each) => !earlierIds.includes(each))) {
    const record = await turns.take(id, () => cases.read(id));
    if (record.ok && record.value) opened.push(record.value);
  }
  return opened.sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

const readTraining: HandlerOf<'readTraining'> = async (context, session) => {
  const exercises = await readExerciseRecord(session.vault);
  if (!exercises.ok) return exercises;
  const { current, outcomes } = exercises.value;
  const { forced, isDown } = await rtidControls(session.vault).read();
  const state = { outcomes, forced, isOffline: isDown };
  if (!current) return ok(state);

  const { run } = current;
  const cases = await casesSince(context, session, current.earlierCaseIds);
  const marks = judge(run, cases, context.tables.editions());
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
  await writeExerciseRecord(session.vault, ended);
  return ok({ ...state, outcomes: ended.outcomes });
};

const beginExercise: HandlerOf<'beginExercise'> = async (context, session, entrant) => {
  const { imaging, now } = context;
  const { vault, cases } = session;
  const exercises = await readExerciseRecord(vault);
  if (!exercises.ok) return exercises;
  const rtid = rtidControls(vault, imaging);
  // A packet left waiting would otherwise draw the reply that is meant for this exercise.
  await rtid.setOutage(false);
  await session.outbox.exchange();
  const file = await prepareExercise(EXERCISES[entrant.exercise], rtid, imaging);
  if (!file.ok) return file;

  const run = { ...entrant, startedAt: now().toISOString(), file: file.value };
  const current = { run, earlierCaseIds: Object.keys(cases.revisions()) };
  await writeExerciseRecord(vault, { ...exercises.value, current });
  return readTraining(context, session);
};

const abandonExercise: HandlerOf<'abandonExercise'> = async (context, session) => {
  const exercises = await readExerciseRecord(session.vault);
  if (!exercises.ok) return exercises;
  await writeExerciseRecord(session.vault, { ...exercises.value, current: undefined });
  await rtidControls(session.vault).forceNext(undefined);
  return cutNetwork(context, session, { isOffline: false });
};

const forceReply: HandlerOf<'forceReply'> = async (context, session, { reply }) => {
  await rtidControls(session.vault).forceNext(reply ?? undefined);
  return readTraining(context, session);
};

const cutNetwork: HandlerOf<'cutNetwork'> = async (context, session, { isOffline }) => {
  await rtidControls(session.vault).setOutage(isOffline);
  session.outbox.wake();
  return readTraining(context, session);
};

const resetTraining: HandlerOf<'resetTraining'> = async (context, session) => {
  endSession(context);
  try {
    await closeMode(context, session.mode);
    await eraseTraining(session.store);
  } finally {
    await beginSession(context, session);
  }
  return readTraining(context, session);
};

function inTraining<Request>(
  request: z.ZodType<Request>,
  handle: Handler<Request, TrainingState>,
): Entry<Request, TrainingState> {
  return {
    access: 'operator',
    request,
    audit: 'none',
    async handle(context, session, asked) {
      // Training may have ended while this call waited its turn, and an officer may have signed in.
      if (session.mode !== 'training' || context.session?.mode !== 'training')
        return fail('training.only-in-training');
      try {
        return await handle(context, context.session, asked);
      } catch (error) {
        if (!(error instanceof SimulatorFailure)) throw error;
        return { ok: false, error: problemOf(error) };
      }
    },
  };
}

export const TRAINING_ENTRIES: Entries<typeof TRAINING_OPERATIONS> = {
  readTraining: inTraining(nothing, readTraining),
  beginExercise: inTraining(entrantSchema, beginExercise),
  abandonExercise: inTraining(nothing, abandonExercise),
  forceReply: inTraining(z.object({ reply: z.enum(FORCED_REPLIES).nullable() }), forceReply),
  cutNetwork: inTraining(z.object({ isOffline: z.boolean() }), cutNetwork),
  resetTraining: inTraining(nothing, resetTraining),
};
