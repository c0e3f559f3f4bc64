import type { Transaction } from '../../core/nist/transaction.ts';
import { fail, ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { Assembly } from '../../core/rules/assembly.ts';
import { isError } from '../../core/rules/finding.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';
import type { FieldValue, Profile, Editions } from '../../core/rules/profile.ts';
import { explainFinding, namePlace, withTag } from '../../core/rules/wording.ts';
import type { Terminal } from '../../services/command/terminal.ts';

/** What building a request needs, whatever its profile. */
export interface Job {
  /** The request, as it was given. */
  readonly file: string;
  readonly dataDir: string;
  readonly editions: Editions;
  readonly now: Date;
  readonly terminal: Terminal;
  readonly isStrict: boolean;
  /** Under `--strict`, the refusal that the warnings told so far call for. */
  readonly refusal: () => Result<never> | undefined;
}

/** Counts warnings as they are told, so that none can get past `--strict`. */
export function startJob({ terminal, ...job }: Omit<Job, 'now' | 'refusal'>): Job {
  let count = 0;
  const tell: Terminal['tell'] = (level, subject, told) => {
    if (level === 'warning') count++;
    terminal.tell(level, subject, told);
  };
  return {
    ...job,
    now: new Date(),
    terminal: { ...terminal, tell },
    refusal: () => (job.isStrict && count > 0 ? fail('cli.build.has-warnings', { count }) : undefined),
  };
}

/** A folder that cannot record a request's own numbers does not stop the request. */
export function reportGivenNumbers(recorded: Result<Problem[]>, { file, terminal }: Job): void {
  const warnings = recorded.ok
    ? recorded.value
    : [problem('cli.build.not-recorded', { ...recorded.error.params, cause: recorded.error.code })];
  for (const warning of warnings) terminal.tell('warning', file, warning);
}

export function isGiven(value: FieldValue = []): boolean {
  return value.flat().some(normaliseLine);
}

/**
 * Tells of every change and finding, and refuses a packet with errors, or under `--strict` with warnings. A trial has provisional
 * numbers, so that a refused request uses up none.
 */
export function reportTrial(
  { transaction, changes, findings }: Assembly,
  profile: Profile,
  { file, terminal, refusal }: Job,
): Result<Transaction> {
  for (const { from, to, ...where } of changes) {
    const place = withTag(where.tag, namePlace(where, profile, terminal));
    terminal.tell('note', file, problem('cli.build.changed', { place, from, to }));
  }
  for (const finding of findings) {
    const message = withTag(finding.tag, explainFinding(finding, profile, terminal));
    terminal.tell(finding.severity, file, problem('cli.build.finding', { message }));
  }
  const count = findings.filter(isError).length;
  return count > 0 ? fail('cli.build.has-errors', { count }) : (refusal() ?? ok(transaction));
}
