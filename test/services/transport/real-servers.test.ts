import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { mailTransport, testMail } from '../../../services/transport/mail/mail-transport.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import { rsaIdentity } from './certificates.ts';
import { startPostfixAndDovecot } from './postfix-dovecot.ts';
import { at, collected, configured, noCommit, packetOf } from './support.ts';
import { CLIENT_SECRET, startTokenServer } from './token-server.ts';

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

describe.runIf(process.env.EFCD_MAIL_SERVERS)('through Postfix and Dovecot, with OAuth 2', () => {
  let servers: Awaited<ReturnType<typeof startPostfixAndDovecot>>;
  let tokens: Awaited<ReturnType<typeof startTokenServer>>;
  let clientKey: string;

  /** It writes to itself. */
  function account(
    protocol: MailSettings['protocol'],
    credential: 'secret' | 'certificate' = 'secret',
    signIn: 'oauth' | 'password' = 'oauth',
  ) {
    const security = credential === 'secret' ? 'tls' : 'starttls';
    const mail = {
      to: 'station@agency.test',
      protocol,
      smtp: { ...at(servers.smtp, 'starttls'), signIn },
      mailbox: { ...at(servers[protocol][security], security), signIn },
      oauth: { ...tokens.oauth, credential },
    };
    return configured(mail, { clientSecret: CLIENT_SECRET, clientKey });
  }

  const codesOf = async (configuration: ReturnType<typeof account>) =>
    (await testMail(configuration)).flatMap(({ problem }) => problem?.code ?? []);

  beforeAll(async () => {
    const { certificate, privateKey } = rsaIdentity('Application', 2048);
    clientKey = privateKey;
    tokens = await startTokenServer(certificate);
    servers = await startPostfixAndDovecot(tokens);
    await vi.waitUntil(async () => (await codesOf(account('imap'))).length === 0, PATIENTLY);
  });
  afterAll(async () => {
    tokens.close();
    await servers.close();
  });

  describe.each(['imap', 'pop3'] as const)('by %s', (protocol) => {
    test.each(['secret', 'certificate'] as const)(
      'a packet goes and comes with a %s, past tokens that have run out',
      async (credential) => {
        const station = mailTransport(account(protocol, credential));
        const packet = packetOf('REQUEST');
        await collected(station);
        tokens.state.valid.clear();
        expect(await station.send(packet, noCommit)).toEqual({ kind: 'sent' });
        tokens.state.valid.clear();
        const arrived = await collected(station);
        expect(arrived[0] ?? (await nextFor(station))).toEqual({ kind: 'packet', bytes: packet.bytes });
      },
    );

    test('a token that is no good is refused', async () => {
      tokens.state.answer = [200, { access_token: 'for-another-mailbox' }];
      const codes = await codesOf(account(protocol)).finally(() => (tokens.state.answer = undefined));
      expect(codes).toEqual(['transport.link.token-refused', 'transport.link.token-refused']);
    });

    test('the refusal of passwords is explained', async () => {
      const codes = await codesOf(account(protocol, 'secret', 'password'));
      expect(codes).toEqual(['transport.link.no-passwords', 'transport.link.no-passwords']);
    });
  });
});
