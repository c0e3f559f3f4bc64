import { expect, test } from 'vitest';
import { valueOf } from '../../../../support/results.ts';
import { scratchFolder } from '../../../../support/scratch.ts';
import { codeOf, hire } from '../../access/staff.ts';
import { administrator, signedIn, start } from '../../harness.ts';

const password = 'a phrase for the safe';

async function restored() {
  const old = await signedIn();
  const leaver = await hire(old.host, 'leaver', ['enrolment-officer', 'administrator']);
  const officer = await hire(old.host, 'officer', ['enrolment-officer']);
  const { recoveryKey } = valueOf(await old.host.renewRecoveryKey(administrator));
  const { path } = valueOf(await old.host.createBackup({ folder: scratchFolder(), password }));
  const first = await start(scratchFolder());
  valueOf(await first.host.restoreBackup({ path, password }));
  await first.close();
  return { ...(await start(first.dataDir)), leaver, officer, recoveryKey, ownId: old.session.operator.id };
}

test('after a restore and a restart, only the accounts that an administrator keeps can sign in', async () => {
  const { host, leaver, officer, ownId } = await restored();
  expect(codeOf(await host.signIn(officer))).toBe('access.review-pending');
  valueOf(await host.signIn(administrator));
  expect(valueOf(await host.readAccountReview())?.accounts).toHaveLength(3);
  const keep = [ownId, officer.id];
  expect(codeOf(await host.confirmAccounts({ keep: [officer.id], secret: password }))).toBe(
    'access.own-account',
  );
  valueOf(await host.confirmAccounts({ keep, secret: password }));
  const { entries } = valueOf(await host.readAudit({ filter: { category: 'upkeep' }, limit: 1 }));
  expect(entries).toMatchObject([{ action: 'review-accounts', details: { disabled: 'Alex Exemple' } }]);
  const [enabled, disabled] = entries[0]!.changes!;
  const [own, left, stayed] = enabled!.from as string[];
  expect(left).toMatch(/^Alex Exemple \(\w{8}\)$/);
  expect([enabled!.to, disabled]).toEqual([[own, stayed], { field: 'disabled', from: null, to: [left] }]);
  expect(codeOf(await host.signIn(leaver))).toBe('host.wrong-credentials');
  valueOf(await host.signIn(officer));
  expect(codeOf(await host.confirmAccounts({ keep, secret: password }))).toBe('host.forbidden');
});

test('an administrator’s old password alone does nothing, and the recovery key stands in for the backup’s', async () => {
  const { host, leaver, recoveryKey } = await restored();
  expect(valueOf(await host.signIn(leaver)).rights).toEqual([]);
  expect(codeOf(await host.renewRecoveryKey(leaver))).toBe('host.forbidden');
  const confirm = async (secret: string) => codeOf(await host.confirmAccounts({ keep: [leaver.id], secret }));
  expect(await confirm(leaver.password)).toBe('access.wrong-review-secret');
  expect(codeOf(await host.listCases())).toBe('host.forbidden');
  expect(await confirm(recoveryKey)).toBe('ok');
  expect(codeOf(await host.listCases())).toBe('ok');
});
