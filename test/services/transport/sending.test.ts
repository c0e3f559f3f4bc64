import { createServer } from 'node:net';
import { buffer } from 'node:stream/consumers';
import type { SMTPServerOptions } from 'smtp-server';
import { expect, test, vi } from 'vitest';
import { unwrap } from '../../../services/transport/mail/envelope.ts';
import { linkTo } from '../../../services/transport/mail/link.ts';
import { mailTransport } from '../../../services/transport/mail/mail-transport.ts';
import { testSmtp } from '../../../services/transport/mail/smtp.ts';
import { authority, identities } from './certificates.ts';
import { listen, startSmtp } from './servers.ts';
import { at, configured, forThisTest, noCommit, packetOf } from './support.ts';

const packet = packetOf('TCN0001');
const refusal = (responseCode: number) => Object.assign(new Error('No'), { responseCode });
const answering = (code: number): SMTPServerOptions => ({
  onData: (stream, _session, done) => void buffer(stream).then(() => done(refusal(code))),
});
const sendTo = (server: { port: number }, onCommit = noCommit) =>
  mailTransport(configured({ smtp: at(server, 'starttls') })).send(packet, onCommit);

test.each(['tls', 'starttls', 'none'] as const)('a packet arrives unchanged with %s', async (security) => {
  const server = await forThisTest(
    startSmtp({ secure: security === 'tls', allowInsecureAuth: security === 'none' }),
  );
  const mail = { smtp: at(server, security), subject: 'Essai {type}', mimeType: 'application/x-nist' };
  expect(await mailTransport(configured(mail)).send(packet, noCommit)).toEqual({ kind: 'sent' });
  expect(await unwrap(server.received[0]!)).toEqual([{ kind: 'packet', bytes: packet.bytes }]);
  expect(String(server.received[0])).toMatch(
    /Subject: Essai IMM\r[^]*application\/x-nist; name="?TCN0001.nist/,
  );
});

test.each<[string, string, SMTPServerOptions]>([
  ['not-sent', 'link.untrusted', identities.untrusted],
  ['not-sent', 'link.expired', identities.expired],
  ['not-sent', 'link.wrong-name', identities['wrong-name']],
  ['not-sent', 'link.no-starttls', { disabledCommands: ['STARTTLS'], allowInsecureAuth: true }],
  ['not-sent', 'link.sign-in', { onAuth: (_auth, _session, done) => done(refusal(535)) }],
  ['not-sent', 'link.address', { onRcptTo: (_to, _session, done) => done(refusal(550)) }],
  ['not-sent', 'deferred', answering(451)],
  ['refused', 'refused', answering(554)],
  ['refused', 'refused', { size: 100 }],
])('%s: %s', async (kind, key, options) => {
  const server = await forThisTest(startSmtp(options));
  expect(await sendTo(server)).toMatchObject({ kind, problem: { code: `transport.${key}` } });
  expect(server.received).toEqual([]);
});

test('a link that breaks after the message leaves its outcome unknown', async () => {
  const onCommit = vi.fn<typeof noCommit>(noCommit);
  const server = await forThisTest(
    startSmtp({ onData: (stream) => void buffer(stream).then(() => server.hangUp()) }),
  );
  expect(await sendTo(server, onCommit)).toMatchObject({ kind: 'unknown' });
  expect(onCommit).toHaveBeenCalledOnce();
});

test('nothing is delivered if the commitment cannot be recorded', async () => {
  const server = await forThisTest(startSmtp());
  expect(await sendTo(server, () => Promise.reject(new Error('Disk full')))).toMatchObject({
    kind: 'not-sent',
  });
  expect(server.received).toEqual([]);
});

test('a silent server is given up on, and a stopped one is named', async () => {
  const server = await forThisTest(listen(createServer()));
  const link = { ...linkTo('smtp', configured({ smtp: at(server, 'starttls') })), patienceMs: 100 };
  expect((await testSmtp(link))?.code).toBe('transport.link.silent');
  server.close();
  expect((await testSmtp({ ...link, patienceMs: 5000 }))?.code).toBe('transport.link.unreachable');
});

test('a client certificate is shown to a server that demands one', async () => {
  const demands = { secure: true, requestCert: true, rejectUnauthorized: true, ca: authority };
  const smtp = at(await forThisTest(startSmtp(demands)));
  const { cert, key } = identities.station;
  const send = (certificate: string) =>
    mailTransport(configured({ smtp, certificate }, { privateKey: key })).send(packet, noCommit);
  expect([(await send('')).kind, (await send(cert)).kind]).toEqual(['not-sent', 'sent']);
});
