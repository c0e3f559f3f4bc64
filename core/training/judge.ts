import { attentionOf } from '../cases/attention.ts';
import type { Case } from '../cases/case.ts';
import { statusOf } from '../cases/dialogue/dialogue.ts';
import type { Editions } from '../rules/profile.ts';
import { EXERCISES } from './exercises.ts';
import type { Mark, Run } from './runs.ts';

/**
 * The feedback on a run, given the cases opened since it began. There is none until one of the exercise's
 * type has its result: after a rejection, the trainee carries on.
 */
export function judge(run: Run, opened: readonly Case[], editions: Editions): Mark[] | undefined {
  const { type, applicant, checks, endsWithReview } = EXERCISES[run.exercise];
  const cases = opened.filter(({ draft }) => draft.type === type);
  const final = cases.find(
    (record) => statusOf(record) === 'answered' && !(endsWithReview && attentionOf(record, editions)),
  );
  return (
    final &&
    checks.map((check) => check({ applicant, fileNumber: run.file?.fileNumber, final, cases, opened }))
  );
}
