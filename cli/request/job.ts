import type { Transaction } from '../../core/nist/transaction.ts';
import type { Assembly } from '../../core/profiles/rcmp/assemble.ts';
import { fail, ok, problem, type Result } from '../../core/result.ts';
import { isError } from '../../core/rules/finding.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';
import type { FieldValue, Profile } from '../../core/rules/profile.ts';
import { explainFinding, namePlace, withTag } from '../../library/wording.ts';
import type { Terminal } from '../terminal.ts';

/** What building a request needs, whatever its profile. */
export interface Job {
  /** The request, as it was given. */
  readonly file: string;
  readonly dataDir: string;
  readonly now: Date;
  readonly terminal: Terminal;
}

export function isGiven(value: FieldValue = []): boolean {
  return value.flat().some(normaliseLine);
}

/**
 * Tells of every change and finding, and refuses a packet with errors. A trial has provisional
 * numbers, so that a refused request uses up none.
 */
export function reportTrial(
  { transaction, changes, findings }: Assembly,
  profile: Profile,
  { file, terminal }: Job,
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
  return count > 0 ? fail('cli.build.has-errors', { count }) : ok(transaction);
}
