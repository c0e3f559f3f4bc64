import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { checkTransport } from '../../../core/station/transport/checks.ts';
import {
  forMicrosoft365,
  oauthOf,
  tokenEndpoint,
  withSender,
} from '../../../core/station/transport/oauth.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { createTranslator } from '../../../locales/index.ts';
import { proposeTransport, viewOf } from '../../../services/transport/changes.ts';
import { testMail } from '../../../services/transport/mail/mail-transport.ts';
import { UNCONFIGURED } from '../../../services/transport/stored-settings.ts';
import { signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { filesIn } from '../../support/scratch.ts';
import { identities, rsaIdentity } from './certificates.ts';
import { startOAuthMail } from './oauth-mail.ts';
import { startSmtp } from './servers.ts';
import { at, collected, configured, forThisTest, noCommit, packetOf } from './support.ts';
import { CLIENT_SECRET } from './token-server.ts';

const application = rsaIdentity('Application', 2048);
const packet = packetOf('TCN0001');

const codesOf = async (...given: Parameters<typeof testMail>) =>
  (await testMail(...given)).map(({ step, problem }) => [step, problem?.code.replace('transport.', '')]);

describe.each([
  ['imap', 'a secret', undefined],
  ['pop3', 'a certificate', application],
] as const)('SMTP and %s, with %s', (protocol, _credential, identity) => {
  test('one token serves until it is nearly out, and is renewed', async () => {
    const { transport, state, smtp, mailbox } = await startOAuthMail(protocol, identity);
    const [sent] = await Promise.all([transport.send(packet, noCommit), collected(transport)]);
    expect(sent).toEqual({ kind: 'sent' });
    mailbox.deliver(smtp.received[0]!);
    expect(await collected(transport)).toEqual([{ kind: 'packet', bytes: packet.bytes }]);
    expect(state.requests).toBe(1);

    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 58 * 60_000 });
    onTestFinished(() => void vi.useRealTimers());
    await collected(transport);
    expect(state.requests).toBe(2);
  });

  test('a token that ran out early is replaced, and the packet goes once', async () => {
    const { transport, state, smtp } = await startOAuthMail(protocol, identity);
    await collected(transport);
    state.valid.clear();
    expect(await collected(transport)).toEqual([]);
    state.valid.clear();
    expect(await transport.send(packet, noCommit)).toEqual({ kind: 'sent' });
    expect([state.requests, smtp.received.length]).toEqual([3, 1]);
  });

  test('a new token that is refused too is a refusal', async () => {
    const { configuration, state } = await startOAuthMail(protocol, identity);
    state.answer = [200, { access_token: 'for-another-mailbox', expires_in: '3599' }];
    expect(await codesOf(configuration)).toEqual([
      ['token', undefined],
      ['smtp', 'link.token-refused'],
      ['mailbox', 'link.token-refused'],
    ]);
  });

  test('no password is sent to a server that offers only OAuth 2', async () => {
    const { smtp, mailbox } = await startOAuthMail(protocol);
    expect(await codesOf(configured({ protocol, smtp: at(smtp, 'starttls'), mailbox: at(mailbox) }))).toEqual(
      [
        ['smtp', 'link.no-passwords'],
        ['mailbox', 'link.no-passwords'],
      ],
    );
    expect(mailbox.heard.join('\n')).not.toMatch(/USER|PASS|LOGIN|AUTH/);
  });

  test('no token is sent to a server that offers only passwords', async () => {
    const { mail, mailbox } = await startOAuthMail(protocol);
    const { port } = await forThisTest(startSmtp());
    mailbox.store.override = (line) => (line === 'CAPA' ? '+OK\r\nUSER\r\n.' : undefined);
    const configuration = configured(
      { ...mail, smtp: { ...mail.smtp, port } },
      { clientSecret: CLIENT_SECRET },
    );
    expect((await codesOf(configuration)).slice(1)).toEqual([
      ['smtp', 'link.no-oauth'],
      ['mailbox', 'link.no-oauth'],
    ]);
    expect(mailbox.heard.join('\n')).not.toMatch(/USER|PASS|LOGIN|AUTH/);
  });
});

describe('the token server', () => {
  test('is asked again after each kind of absence, none of which is a refusal', async () => {
    const { transport, tokens, state, configuration } = await startOAuthMail();
    const absent = { kind: 'not-sent', problem: { code: 'transport.oauth.unavailable' } };
    const answers: (typeof state.answer)[] = [
      [503, { error: 'invalid_client' }],
      [429, { error: 'slow_down' }],
      [400, { error: 'temporarily_unavailable' }],
      [403, 'A proxy’s page'],
      [307, {}],
      [200, { access_token: 'two\r\nlines' }],
    ];
    for (state.answer of answers) expect(await transport.send(packet, noCommit)).toMatchObject(absent);
    expect(state.requests).toBe(answers.length);
    state.answer = undefined;
    expect(await transport.send(packet, noCommit)).toEqual({ kind: 'sent' });
    tokens.close();
    expect(await codesOf(configuration)).toEqual([['token', 'oauth.unavailable']]);
  });

  test('has its refusal explained, and never quoted', async () => {
    const { mail, state } = await startOAuthMail();
    async function refusal() {
      const [step] = await testMail(configured(mail, { clientSecret: 'mistyped' }));
      expect(JSON.stringify(step)).not.toContain('mistyped');
      return createTranslator('en').t(step!.problem!.code, { ...step!.problem!.params });
    }
    expect(await refusal()).toMatch(/refused the application. Check its ID.*invalid_client$/);
    state.answer = [401, { error: 'invalid_client', error_codes: [7_000_222] }];
    expect(await refusal()).toMatch(/secret has expired.*AADSTS7000222/);
  });

  test('gets no secret unless its certificate is trusted', async () => {
    const { configuration, state } = await startOAuthMail('imap', undefined, identities.untrusted);
    expect(await codesOf(configuration)).toEqual([['token', 'link.untrusted']]);
    expect(state.requests).toBe(0);
  });
});

describe('settings', () => {
  test('the secret is sealed, never comes back, and still serves', async () => {
    const { host, dataDir } = await signedIn();
    const { configuration } = await startOAuthMail();
    const answers = [valueOf(await host.saveTransport(configuration)), valueOf(await host.readTransport())];
    const steps = valueOf(await host.testTransport({ settings: answers[1]!.settings, secrets: {} }));
    expect(steps.map(({ problem }) => problem)).toEqual([undefined, undefined, undefined]);
    const audit = valueOf(await host.readAudit({ filter: {}, limit: 100 }));
    expect(JSON.stringify([answers, audit]) + [...filesIn(dataDir).values()].join('')).not.toContain(
      CLIENT_SECRET,
    );
  });

  test.each([
    ['client-secret', undefined],
    ['client-key', { ...application, certificate: application.certificate + application.privateKey }],
  ])('the %s must be given again for another address', async (fault, identity) => {
    const { configuration, mail } = await startOAuthMail('imap', identity);
    const { settings } = viewOf(configuration);
    expect(JSON.stringify(settings)).not.toContain('PRIVATE KEY');
    const propose = (part: Partial<MailSettings>) =>
      proposeTransport(
        'test',
        { settings: { ...settings, mail: { ...settings.mail, ...part } }, secrets: {} },
        configuration,
        UNCONFIGURED.settings,
      );
    expect(valueOf(await propose({ subject: 'New' })).secrets).toMatchObject({ smtp: '', mailbox: '' });
    for (const part of [
      { oauth: { ...mail.oauth, tokenUrl: 'https://other.test/token' } },
      { oauth: { ...mail.oauth, scope: 'other' } },
      { oauth: { ...mail.oauth, clientId: 'other' } },
      { smtp: { ...mail.smtp, host: 'other.test' } },
      { mailbox: { ...mail.mailbox, username: 'other' } },
    ])
      expect(errorOf(await propose(part)).code).toBe(`transport.faults.${fault}`);
  });

  test('a certificate that cannot sign with RSA, and an address without TLS, are refused', async () => {
    const { mail } = await startOAuthMail();
    const fault = async (part: object) =>
      errorOf(
        await proposeTransport(
          'test',
          configured({ ...mail, oauth: { ...mail.oauth, ...part } }),
          UNCONFIGURED,
          UNCONFIGURED.settings,
        ),
      ).code;
    expect(await fault({ credential: 'certificate', certificate: identities.station.cert })).toBe(
      'transport.faults.application-certificate',
    );
    expect(await fault({ tokenUrl: 'http://127.0.0.1/token' })).toBe('transport.faults.token-url');
  });

  test('Microsoft 365 needs only the addresses, the directory and the application', () => {
    const mail = withSender(forMicrosoft365(configured({ from: '' }).settings.mail), 'desk@agency.test');
    expect(Object.keys(checkTransport(configured(mail).settings))).toEqual(['tenant', 'clientId']);
    expect([mail.smtp, mail.mailbox]).toMatchObject([
      { host: 'smtp.office365.com', port: 587, security: 'starttls', username: 'desk@agency.test' },
      { host: 'outlook.office365.com', port: 993, security: 'tls', username: 'desk@agency.test' },
    ]);
    expect(tokenEndpoint({ ...oauthOf(mail), tenant: 'agency.test' })).toEqual({
      url: 'https://login.microsoftonline.com/agency.test/oauth2/v2.0/token',
      scope: 'https://outlook.office365.com/.default',
    });
  });
});
