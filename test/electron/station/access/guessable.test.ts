import { expect, it } from 'vitest';
import { LOCKOUT } from '../../../../core/station/accounts.ts';
import { FIRST_AGENCY_ID } from '../../../../core/station/agencies.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, settings, start } from '../harness.ts';
import { codeOf } from './staff.ts';

it('refuses a guessable password wherever one is chosen, and locks nobody out for it', async () => {
  const { host } = await start(scratchFolder());
  const [password, newPassword, folder] = ['password1234', 'password1234', scratchFolder()];
  const answers: unknown[] = [await host.setUp({ administrator: { ...administrator, password }, settings })];
  const { recoveryKey } = valueOf(await host.setUp({ administrator, settings }));
  const { operator } = valueOf(await host.signIn(administrator));
  const alex = {
    name: 'Alex Exemple',
    username: 'alex',
    password: 'a temporary phrase',
    agencyId: FIRST_AGENCY_ID,
    roles: ['supervisor'] as const,
  };
  answers.push(
    await host.createAccount({ ...alex, password }),
    await host.resetPassword({ accountId: operator.id, password }),
    await host.changePassword({ ...administrator, newPassword }),
    await host.recoverAccount({ ...administrator, recoveryKey, newPassword }),
    await host.createBackup({ folder, password }),
    await host.scheduleBackups({ schedule: { folder, everyHours: 24, keep: 1 }, password }),
  );
  valueOf(await host.createAccount(alex));
  for (let count = 0; count < LOCKOUT.attempts; count++)
    answers.push(await host.signIn({ ...alex, newPassword }));
  expect(answers).toMatchObject(answers.map(() => ({ error: { code: 'account.guessable.common' } })));
  expect(codeOf(await host.signIn({ ...alex, newPassword: 'kettle orbit maple fence' }))).toBe('ok');
});
