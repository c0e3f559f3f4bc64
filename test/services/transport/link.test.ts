import { createServer, Socket } from 'node:net';
import { expect, test, vi } from 'vitest';
import { linkProblem, linkTo } from '../../../services/transport/mail/link.ts';
import { openMailbox } from '../../../services/transport/mail/mailbox.ts';
import { addressLiteral, testSmtp } from '../../../services/transport/mail/smtp.ts';
import { errorOf } from '../../support/results.ts';
import { listen, startMailbox, startSmtp } from './servers.ts';
import { at, configured, forThisTest } from './support.ts';

test.each([
  ['no-passwords', 535, '5.7.139 Authentication unsuccessful, basic authentication is disabled.'],
  [
    'no-passwords',
    535,
    '5.7.139 Authentication unsuccessful, SmtpClientAuthentication is disabled for the Tenant.',
  ],
  ['no-passwords', 550, '5.7.30 Basic authentication is not supported for Client Submission.'],
  ['sign-in', 535, '5.7.139 Authentication unsuccessful, the user credentials were incorrect.'],
  ['sign-in-later', 535, '5.7.139 Authentication unsuccessful, federated STS service was unreachable.'],
  ['sign-in', 535, '5.7.8 Account temporarily locked after too many failures. Try again later.'],
  ['sign-in-later', 454, '4.7.0 Temporary authentication failure'],
])('SMTP: %s for %i %s', async (key, responseCode, words) => {
  const refusal = Object.assign(new Error(words), { responseCode });
  const server = await forThisTest(startSmtp({ onAuth: (_auth, _session, done) => done(refusal) }));
  expect(await testSmtp(linkTo('smtp', configured({ smtp: at(server, 'starttls') })))).toEqual({
    code: `transport.link.${key}`,
    params: { host: '127.0.0.1', port: server.port },
  });
});

test.each([
  ['imap', 'sign-in-later', 'NO [UNAVAILABLE] Try later'],
  ['imap', 'sign-in-later', 'NO [INUSE] Try later'],
  ['imap', 'sign-in-later', 'NO [ALERT] Too many simultaneous connections.'],
  ['imap', 'sign-in-later', 'BAD Request is throttled.'],
  ['pop3', 'sign-in-later', '-ERR Temporary problem, please try again later'],
  ['imap', 'no-mailbox', 'NO User is authenticated but not connected.'],
  ['imap', 'no-passwords', 'NO BasicAuthBlocked'],
  ['pop3', 'sign-in-later', '-ERR [SYS/TEMP] Try later'],
  ['pop3', 'sign-in-later', '-ERR maildrop already locked'],
  ['pop3', 'sign-in-later', '-ERR unable to lock maildrop'],
  ['pop3', 'no-passwords', '-ERR Basic authentication is disabled.'],
] as const)('%s: %s for %s', async (protocol, key, words) => {
  const server = await forThisTest(startMailbox(protocol));
  server.store.override = (line) => {
    if (line.includes(' LOGIN ')) return `${line.split(' ')[0]} ${words}`;
    return line.startsWith('PASS') ? words : undefined;
  };
  const tested = await openMailbox(protocol, linkTo('mailbox', configured({ mailbox: at(server) }))).test();
  expect(errorOf(tested).code).toBe(`transport.link.${key}`);
});

test('a password is tried at an SMTP server that lists no way to sign in', async () => {
  const [oldStyle, without] = await Promise.all([
    forThisTest(startSmtp({ secure: true, disabledCommands: ['EHLO'] })),
    forThisTest(startSmtp({ secure: true, disabledCommands: ['AUTH'] })),
  ]);
  expect(await testSmtp(linkTo('smtp', configured({ smtp: at(oldStyle) })))).toBeUndefined();
  const refusal = await testSmtp(linkTo('smtp', configured({ smtp: at(without) })));
  expect(refusal?.code).toBe('transport.link.no-passwords');
});

test('a server’s words are not taken for a fault of TLS', () => {
  const response = '550 Unable to verify the sender';
  const error = Object.assign(new Error(response), { code: 'EENVELOPE', response });
  expect(linkProblem(error, linkTo('smtp', configured())).code).toBe('transport.link.address');
});

test('EHLO gives the name that was set, or else the address of this end of the connection', async () => {
  const names: string[] = [];
  const server = await forThisTest(
    startSmtp({
      onAuth(_auth, { hostNameAppearsAs }, done) {
        names.push(hostNameAppearsAs);
        done(null, { user: 'any' });
      },
    }),
  );
  const greet = (clientName?: string) =>
    testSmtp(linkTo('smtp', configured({ smtp: at(server, 'starttls'), clientName })));
  await greet('desk4.agency.test');
  await greet();
  // Over loopback, the true address is also the one that a fixed name would give.
  const local = vi.spyOn(Socket.prototype, '_getsockname').mockReturnValue({ address: '192.0.2.7' });
  await greet('').finally(() => local.mockRestore());
  expect(names).toEqual(['desk4.agency.test', '[127.0.0.1]', '[192.0.2.7]']);
  expect(['::ffff:192.0.2.7', 'fe80::1%eth0'].map(addressLiteral)).toEqual(['[192.0.2.7]', '[IPv6:fe80::1]']);
});

test('OpenSSL’s own errors name a port without TLS, and a server whose TLS is too old', async () => {
  const plain = await forThisTest(listen(createServer((socket) => socket.write('220 ready\r\n'))));
  const old = await forThisTest(startSmtp({ secure: true, minVersion: 'TLSv1', maxVersion: 'TLSv1.1' }));
  const found = await Promise.all(
    [plain, old].map((server) => testSmtp(linkTo('smtp', configured({ smtp: at(server) })))),
  );
  expect(found.map((problem) => problem?.code)).toEqual(['transport.link.not-tls', 'transport.link.old-tls']);
});

test.each([
  ['WRONG_VERSION_NUMBER', 'not-tls'],
  ['ENCRYPTED_LENGTH_TOO_LONG', 'not-tls'],
  ['TLSV1_ALERT_CERTIFICATE_REQUIRED', 'client-certificate'],
  ['TLSV1_ALERT_UNKNOWN_CA', 'client-certificate'],
  ['SSLV3_ALERT_BAD_CERTIFICATE', 'client-certificate'],
  ['SSLV3_ALERT_CERTIFICATE_EXPIRED', 'client-certificate'],
  ['SSLV3_ALERT_HANDSHAKE_FAILURE', 'client-certificate'],
  ['HANDSHAKE_FAILURE_ON_CLIENT_HELLO', 'client-certificate'],
  ['TLSV1_ALERT_PROTOCOL_VERSION', 'old-tls'],
  ['UNSUPPORTED_PROTOCOL', 'old-tls'],
])('BoringSSL’s %s is %s', (name, key) => {
  const error = Object.assign(new Error(`error:100000f7:SSL routines:OPENSSL_internal:${name}`), {
    code: 'ESOCKET',
  });
  expect(linkProblem(error, linkTo('smtp', configured())).code).toBe(`transport.link.${key}`);
});
