import { expect, test } from 'vitest';
import { mailTransport } from '../../../services/transport/mail/mail-transport.ts';
import { stopOnRefusal, type StopStore } from '../../../services/transport/mail/sign-in-stop.ts';
import type { Configuration } from '../../../services/transport/stored-settings.ts';
import { mailAccount } from './mail-account.ts';
import { ACCOUNT } from './servers.ts';
import { noCommit, packetOf } from './support.ts';

const STOPPED = 'transport.stopped';
const LATER = 'transport.link.sign-in-later';

const fullDisk: StopStore = {
  read: () => Promise.resolve({}),
  write: () => Promise.reject(new Error('Disk full')),
};

/** Each call sends and collects at once, and gives how both ended. */
function exchanger(configuration: Configuration) {
  const transport = stopOnRefusal(mailTransport(configuration), configuration, fullDisk);
  return async () => {
    const [sent, collected] = await Promise.all([
      transport.send(packetOf('OURS'), noCommit),
      transport.collect(() => Promise.resolve('stored')),
    ]);
    return [sent.kind === 'not-sent' ? sent.problem.code : sent.kind, collected.ok || collected.error.code];
  };
}

test('one refusal stops both uses of an account, even if it cannot be stored', async () => {
  const { withPasswords, signIns } = await mailAccount();
  const exchange = exchanger(withPasswords('wrong'));
  expect([await exchange(), await exchange(), signIns()]).toEqual([
    [STOPPED, STOPPED],
    [STOPPED, STOPPED],
    1,
  ]);
});

test.each(['pop3', 'imap'] as const)('a wrong password for %s alone lets packets go', async (protocol) => {
  const { withPasswords, signIns, smtpState } = await mailAccount(protocol);
  const exchange = exchanger(withPasswords(ACCOUNT.password, 'wrong'));
  await exchange();
  expect([await exchange(), signIns() - smtpState.signIns]).toEqual([['sent', STOPPED], 1]);
});

test('a password that is changed after it has worked stops the link too', async () => {
  const { withPasswords, smtpState } = await mailAccount();
  const exchange = exchanger(withPasswords(ACCOUNT.password));
  expect(await exchange()).toEqual(['sent', true]);
  smtpState.refusesWith = 535;
  await exchange();
  expect([await exchange(), smtpState.signIns]).toEqual([[STOPPED, STOPPED], 2]);
});

test.each([
  ['pop3', '-ERR [IN-USE] busy'],
  ['pop3', '-ERR maildrop already locked'],
  ['imap', 'NO [UNAVAILABLE] later'],
] as const)('a temporary refusal stops nothing: %s, %s', async (protocol, answer) => {
  const { withPasswords, smtpState, mailbox } = await mailAccount(protocol);
  const exchange = exchanger(withPasswords(ACCOUNT.password));
  smtpState.refusesWith = 454;
  mailbox.store.override = (line) => {
    const [signIn, tag = ''] = /^PASS|^(\S+ )LOGIN/.exec(line) ?? [];
    return signIn && tag + answer;
  };
  expect(await exchange()).toEqual([LATER, LATER]);
  [smtpState.refusesWith, mailbox.store.override] = [undefined, undefined];
  expect(await exchange()).toEqual(['sent', true]);
});
