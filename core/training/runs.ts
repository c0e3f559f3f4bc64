import { z } from 'zod';
import { noticeSchema } from '../cases/draft.ts';

export const EXERCISE_IDS = [
  'enrolment',
  'amputation',
  'bandage',
  'worn',
  'wrong-hand',
  'rejection',
  'other-name',
  'impostor',
  'amendment',
  'purge',
  'outage',
] as const;
export type ExerciseId = (typeof EXERCISE_IDS)[number];

export const MAX_TRAINEE_LENGTH = 100;

/** One line of feedback. Its words are at `training.checks.CHECK.passed` or `.failed`. */
const markSchema = z.object({ check: z.string(), isPassed: z.boolean(), params: noticeSchema.shape.params });

export const entrantSchema = z.object({
  exercise: z.enum(EXERCISE_IDS),
  /** Empty if no name was given. */
  trainee: z.string().max(MAX_TRAINEE_LENGTH),
});

/** An exercise under way. */
export const runSchema = entrantSchema.extend({
  startedAt: z.iso.datetime(),
  /** What the simulated RTID was given beforehand. */
  file: z.object({ fileNumber: z.string(), dcn: z.string() }).optional(),
});

export const outcomeSchema = entrantSchema.extend({
  startedAt: z.iso.datetime(),
  endedAt: z.iso.datetime(),
  marks: z.array(markSchema),
});

export type Mark = z.infer<typeof markSchema>;
export type Run = z.infer<typeof runSchema>;
export type Outcome = z.infer<typeof outcomeSchema>;
