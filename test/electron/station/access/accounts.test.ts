import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Host } from '../../../../core/host.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, settings, signedIn, start } from '../harness.ts';
import { codeOf, hire } from './staff.ts';

const newPassword = 'quite another phrase';

async function guess(host: Host, username: string, times: number) {
  const codes = [];
  while (codes.length < times) codes.push(codeOf(await host.signIn({ username, password: 'wrong' })));
  return codes;
}

describe('an account', () => {
  it('must have its password changed after a reset', async () => {
    const { host } = await signedIn();
    const officer = await hire(host, 'alex', ['enrolment-officer']);
    const reset = { ...officer, password: 'given by the office' };
    valueOf(await host.resetPassword(reset));
    expect(codeOf(await host.signIn(officer))).toBe('host.wrong-credentials');
    expect(codeOf(await host.signIn(reset))).toBe('access.must-change-password');
    expect(codeOf(await host.signIn({ ...reset, newPassword: reset.password }))).toBe('access.same-password');
    valueOf(await host.signIn({ ...reset, newPassword }));
    expect(codeOf(await host.signIn({ ...officer, password: newPassword }))).toBe('ok');
  });

  it('changes its own password, given the old one', async () => {
    const { host } = await signedIn();
    expect(codeOf(await host.changePassword({ password: 'wrong', newPassword }))).toBe(
      'host.wrong-credentials',
    );
    valueOf(await host.changePassword({ password: administrator.password, newPassword }));
    expect(codeOf(await host.signIn(administrator))).toBe('host.wrong-credentials');
    expect(codeOf(await host.signIn({ ...administrator, password: newPassword }))).toBe('ok');
  });

  it('opens nothing while it is disabled, and keeps its username', async () => {
    const { host } = await signedIn();
    const officer = await hire(host, 'alex', ['border-officer']);
    valueOf(await host.editAccount({ ...officer, isDisabled: true }));
    expect(codeOf(await host.signIn(officer))).toBe('host.wrong-credentials');
    expect(codeOf(await host.createAccount({ ...officer, username: ' ALEX' }))).toBe('access.username-taken');
    valueOf(await host.editAccount({ ...officer, isDisabled: false }));
    expect(codeOf(await host.signIn(officer))).toBe('ok');
  });

  it('stays an administrator until there is another', async () => {
    const { host, session } = await signedIn();
    const demoted = {
      ...session.operator,
      accountId: session.operator.id,
      roles: ['supervisor'] as const,
      isDisabled: false,
    };
    expect(codeOf(await host.editAccount(demoted))).toBe('access.last-administrator');
    await hire(host, 'alex', ['administrator']);
    valueOf(await host.editAccount(demoted));
    expect(codeOf(await host.readDirectory())).toBe('host.forbidden');
  });
});

describe('a lockout', () => {
  it('answers known and unknown usernames alike, and stores neither', async () => {
    const { host, dataDir } = await signedIn();
    const known = await guess(host, administrator.username, 6);
    expect(known).toEqual([...Array<string>(5).fill('host.wrong-credentials'), 'access.locked-out']);
    expect(await guess(host, 'stranger', 6)).toEqual(known);
    expect(readFileSync(join(dataDir, 'lockouts.json'), 'utf8')).not.toMatch(/jexemple|stranger/);
  });

  it('outlasts a restart and a clock set back, and then ends', async () => {
    const { host, dataDir, close } = await signedIn();
    await guess(host, administrator.username, 5);
    await close();
    let time = Date.now() - 365 * 24 * 3600_000;
    const again = (await start(dataDir, { now: () => new Date(time) })).host;
    expect(errorOf(await again.signIn(administrator))).toEqual({
      code: 'access.locked-out',
      params: { count: 15 },
    });
    time += 15 * 60_000;
    expect(codeOf(await again.signIn(administrator))).toBe('ok');
  });

  it('is shown to an administrator, who can end it', async () => {
    const { host } = await signedIn();
    const officer = await hire(host, 'alex', ['border-officer']);
    await guess(host, 'Alex', 5);
    expect(valueOf(await host.readDirectory()).accounts.map((each) => each.isLockedOut)).toEqual([
      false,
      true,
    ]);
    valueOf(await host.unlockAccount(officer));
    expect(codeOf(await host.signIn(officer))).toBe('ok');
  });
});

it('recovers only an administrator, and only with the latest recovery key', async () => {
  const { host } = await start(scratchFolder());
  const { recoveryKey } = valueOf(await host.setUp({ administrator, settings }));
  const recover = async (key: string, username = administrator.username) =>
    codeOf(await host.recoverAccount({ recoveryKey: key, username, newPassword }));
  valueOf(await host.signIn(administrator));
  await hire(host, 'alex', ['supervisor']);
  expect(await recover(recoveryKey, 'alex')).toBe('access.not-an-administrator');
  const renewed = valueOf(await host.renewRecoveryKey(administrator)).recoveryKey;
  await host.signOut();
  await guess(host, administrator.username, 5);
  expect(await recover(recoveryKey)).toBe('access.wrong-recovery-key');
  expect(await recover(renewed.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o'))).toBe('ok');
  expect(codeOf(await host.signIn({ ...administrator, password: newPassword }))).toBe('ok');
});
