import { sql } from 'kysely';
import { fail, ok, type Result } from '../../core/result.ts';
import { LOCKOUT } from '../../core/station/accounts.ts';
import type { Store } from '../database/store.ts';

const MINUTE_MS = 60_000;

/** Failures from before this time no longer count. */
export const lockoutStart = (now: Date): Date => new Date(now.getTime() - LOCKOUT.minutes * MINUTE_MS);

/** Counts a failure before the password is checked, so that guesses sent together get no extra tries. */
export async function countAttempt({ db, now }: Store, usernameHash: Buffer): Promise<Result<null>> {
  const [time, start] = [now(), lockoutStart(now())];
  await db.deleteFrom('accountFailures').where('lastAt', '<=', start).execute();
  const { failures, lastAt } = await db
    .insertInto('accountFailures')
    .values({ usernameHash, failures: 1, lastAt: time })
    .onConflict((conflict) =>
      conflict.column('usernameHash').doUpdateSet({
        failures: sql`account_failures.failures + 1`,
        lastAt: sql`case when account_failures.failures < ${LOCKOUT.attempts}
          then excluded.last_at else account_failures.last_at end`,
      }),
    )
    .returning(['failures', 'lastAt'])
    .executeTakeFirstOrThrow();
  const count = Math.ceil((lastAt.getTime() - start.getTime()) / MINUTE_MS);
  return failures > LOCKOUT.attempts ? fail('access.locked-out', { count }) : ok(null);
}

export async function endLockout({ db }: Store, usernameHash: Buffer): Promise<void> {
  await db.deleteFrom('accountFailures').where('usernameHash', '=', usernameHash).execute();
}
