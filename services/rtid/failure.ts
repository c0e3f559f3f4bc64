import { problem, type Problem, ProblemError, type Result } from '../../core/result.ts';
import { fileProblem, isSystemError } from '../disk/file-problems.ts';

/** The simulator itself could not go on. That says nothing about the submission in hand. */
export class SimulatorFailure extends ProblemError {}

export function orFail<T>(result: Result<T>): T {
  if (!result.ok) throw new SimulatorFailure(result.error);
  return result.value;
}

export function problemOf(error: unknown): Problem {
  if (error instanceof SimulatorFailure) return error.problem;
  return isSystemError(error) ? fileProblem(error) : problem('rtid.failed');
}
