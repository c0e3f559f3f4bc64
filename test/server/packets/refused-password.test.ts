import { expect, test } from 'vitest';
import { alarms } from '../../../server/packets/alarms.ts';
import { mailAccount } from '../../services/transport/mail-account.ts';
import { ACCOUNT } from '../../services/transport/servers.ts';
import { valueOf } from '../../support/results.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';
import { packet, stationAt, until } from './support.ts';

const PRODUCTION = { mode: 'production' } as const;

test('a refused password stops the link, for the next process too, until someone asks or saves', async () => {
  const { signIns, withPasswords, smtp, mailbox } = await mailAccount();
  const first = await testServer();
  const packets = [packet('IMP', 1), packet('VER', 2), packet('IMP', 3)];
  const early = await stationAt(first);
  for (const each of packets.slice(0, 2)) await early.put(each);
  valueOf(await consoleAs(first.store)('saveLink', { ...PRODUCTION, ...withPasswords('wrong') }));
  const server = await testServer(first.place);
  const [station, call] = [await stationAt(server), consoleAs(server.store)];
  const raised = async () => (await alarms(server.store)).map(({ code }) => code.split('.').at(-1));
  await until(async () => expect(await raised()).toEqual(['stopped']));

  await first.close();
  await station.put(packets[2]!);
  await until(() => expect(JSON.stringify(server.logged)).toContain('link-failed'));
  expect([await raised(), signIns()]).toEqual([['stopped'], 1]);

  valueOf(await call('retryLink', PRODUCTION));
  await until(async () => expect([await raised(), signIns()]).toEqual([['stopped'], 2]));

  valueOf(await call('saveLink', { ...PRODUCTION, ...withPasswords(ACCOUNT.password) }));
  await station.hears(packets[2]!, 'sent');
  await until(async () => expect([await raised(), smtp.received.length]).toEqual([[], 3]));

  // The bounce of the first try comes again after the second has left, as after a failed QUIT and a restart.
  const bounce = (message: Buffer) =>
    mailbox.deliver(
      Buffer.from(`From: MAILER-DAEMON@agency.test\r\n\r\n${/<efcd.*>/.exec(String(message))![0]}\r\n`),
    );
  bounce(smtp.received[2]!);
  await call('retryLink', PRODUCTION);
  await station.hears(packets[2]!, 'sent', 'bounced');
  valueOf(await call('resendPacket', { ...PRODUCTION, tcn: packets[2]!.tcn }));
  await station.hears(packets[2]!, 'sent', 'bounced', 'sent');
  bounce(smtp.received[2]!);
  await call('retryLink', PRODUCTION);
  await until(() => expect(mailbox.store.messages).toEqual([]));
  await station.hears(packets[2]!, 'sent', 'bounced', 'sent');
  bounce(smtp.received[3]!);
  await call('retryLink', PRODUCTION);
  await station.hears(packets[2]!, 'sent', 'bounced', 'sent', 'bounced');
});
