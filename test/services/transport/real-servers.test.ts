import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { mailTransport, testMail } from '../../../services/transport/mail/mail-transport.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import { startPostfixAndDovecot } from './postfix-dovecot.ts';
import { at, collected, configured, noCommit, packetOf } from './support.ts';

const PATIENTLY = { timeout: 30_000, interval: 300 };

const nextFor = (transport: Transport, receipt: 'stored' | 'not-ours' = 'stored') =>
  vi.waitFor(async () => {
    const arrived = await collected(transport, () => receipt);
    expect(arrived).toHaveLength(1);
    return arrived[0]!;
  }, PATIENTLY);

describe.runIf(process.env.EFCD_MAIL_SERVERS)('through Postfix and Dovecot', () => {
  let servers: Awaited<ReturnType<typeof startPostfixAndDovecot>>;

  function account(
    username: string,
    to: string,
    protocol: MailSettings['protocol'] = 'imap',
    security: 'tls' | 'starttls' = 'tls',
  ) {
    return configured({
      from: `${username}@agency.test`,
      to: `${to}@agency.test`,
      smtp: { ...at(servers.smtp, 'starttls'), username },
      protocol,
      mailbox: { ...at(servers[protocol][security], security), username },
    });
  }

  const mailOf = (name: string) =>
    ['new', 'cur'].flatMap((part) => readdirSync(join(servers.mailFolder, name, part)));

  beforeAll(async () => {
    servers = await startPostfixAndDovecot();
    await vi.waitUntil(
      async () => (await testMail(account('station', 'rtid'))).every(({ problem }) => !problem),
      PATIENTLY,
    );
  });
  afterAll(() => servers.close());

  test.each([
    ['pop3', 'tls'],
    ['pop3', 'starttls'],
    ['imap', 'tls'],
    ['imap', 'starttls'],
  ] as const)('a packet goes and its reply comes, by %s with %s', async (protocol, security) => {
    const station = mailTransport(account('station', 'rtid', protocol, security));
    const rtid = mailTransport(account('rtid', 'station', protocol, security));
    for (const [sender, receiver, packet] of [
      [station, rtid, packetOf('REQUEST')],
      [rtid, station, packetOf('REPLY')],
    ] as const) {
      expect(await sender.send(packet, noCommit)).toEqual({ kind: 'sent' });
      expect(await nextFor(receiver)).toEqual({ kind: 'packet', bytes: packet.bytes });
    }
    expect([...mailOf('station'), ...mailOf('rtid')]).toEqual([]);
  });

  test('a bounce gives its TCN', async () => {
    const station = mailTransport(account('station', 'misspelt'));
    await station.send(packetOf('LOST0001'), noCommit);
    expect(await nextFor(station)).toMatchObject({ kind: 'bounce', tcn: 'LOST0001' });
  });

  test('another station’s reply is left with no flag', async () => {
    await mailTransport(account('rtid', 'station')).send(packetOf('THEIRS'), noCommit);
    for (const protocol of ['imap', 'pop3'] as const) {
      await nextFor(mailTransport(account('station', 'rtid', protocol)), 'not-ours');
    }
    // Maildir lists a message's flags at the end of its name.
    expect(mailOf('station').map((name) => name.split(':2,')[1] ?? '')).toEqual(['']);
  });
});
