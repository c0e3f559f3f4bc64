import { createServer } from 'node:net';
import MailComposer from 'nodemailer/lib/mail-composer';
import { describe, expect, test, vi } from 'vitest';
import { MAX_INCOMING_BYTES } from '../../../services/transport/limits.ts';
import { linkTo } from '../../../services/transport/mail/link.ts';
import { mailTransport } from '../../../services/transport/mail/mail-transport.ts';
import { openMailbox } from '../../../services/transport/mail/mailbox.ts';
import { errorOf } from '../../support/results.ts';
import { identities } from './certificates.ts';
import { listen, startMailbox } from './servers.ts';
import { at, collected, configured, forThisTest, packetOf } from './support.ts';

const [ours, theirs] = [packetOf('OURS'), packetOf('THEIRS')];
const holding = (...packets: { bytes: Buffer }[]) =>
  new MailComposer({ attachments: packets.map(({ bytes }) => ({ content: bytes })) }).compile().build();

describe.each(['pop3', 'imap'] as const)('%s', (protocol) => {
  async function open(security: 'tls' | 'starttls' = 'tls', identity = identities.server, secrets = {}) {
    const server = await forThisTest(startMailbox(protocol, security, identity));
    const transport = mailTransport(configured({ protocol, mailbox: at(server, security) }, secrets));
    const failure = async () =>
      errorOf(await transport.collect(() => Promise.reject(new Error('Disk full')))).code;
    return { ...server, transport, failure };
  }

  test.each(['tls', 'starttls'] as const)('removes only what is wholly stored, with %s', async (security) => {
    const { transport, deliver, store } = await open(security);
    for (const packets of [[theirs], [ours], [ours, theirs]]) deliver(await holding(...packets));
    const first = await collected(transport, (each) =>
      'bytes' in each && ours.bytes.equals(each.bytes) ? 'stored' : 'not-ours',
    );
    expect(first).toEqual([theirs, ours, ours, theirs].map(({ bytes }) => ({ kind: 'packet', bytes })));
    expect(await collected(transport)).toEqual([]);
    expect(store.messages.map(({ uid }) => uid)).toEqual([1, 3]);
    expect(store.downloads).toEqual([1, 2, 3]);
  });

  test('a message that cannot be stored stays, and comes again byte for byte', async () => {
    const { transport, deliver, failure } = await open();
    const bytes = Buffer.from(`Subject: Note\r\n\r\n${'.\r\n..é\r\n'.repeat(20_000)}`);
    deliver(bytes);
    expect(await failure()).toBe('transport.not-stored');
    const [again] = await collected(transport);
    expect(again?.kind === 'unreadable' && bytes.equals(again.bytes)).toBe(true);
  });

  test.each([/RETR|BODY/, /DELE|STORE/])('a message that fails at %s holds up no other', async (command) => {
    const { transport, deliver, store } = await open();
    for (const packet of [theirs, ours]) deliver(await holding(packet));
    store.messages[0]!.refuses = command;
    const outcome = await transport.collect(() => Promise.resolve('stored'));
    expect(errorOf(outcome).code).toBe('transport.link.broken');
    expect(store.messages.map(({ uid }) => uid)).toEqual([1]);
  });

  test('a message that the server would not remove is not offered again, and goes once it may', async () => {
    const { transport, deliver, store } = await open();
    deliver(await holding(ours));
    store.messages[0]!.refuses = /DELE|STORE/;
    const accept = vi.fn<() => Promise<'stored'>>(() => Promise.resolve('stored'));
    expect([(await transport.collect(accept)).ok, (await transport.collect(accept)).ok]).toEqual([
      false,
      false,
    ]);
    delete store.messages[0]!.refuses;
    expect((await transport.collect(accept)).ok).toBe(true);
    expect([accept.mock.calls.length, store.messages]).toEqual([1, []]);
  });

  test('a message past the limit is reported once, and neither downloaded nor removed', async () => {
    const { transport, deliver, store } = await open();
    deliver(await holding(ours), MAX_INCOMING_BYTES + 1);
    expect(await collected(transport)).toMatchObject([{ problem: { code: 'transport.too-large' } }]);
    expect(await collected(transport)).toEqual([]);
    expect([store.downloads.length, store.messages.length]).toEqual([0, 1]);
  });

  test.each(['untrusted', 'wrong-name', 'no-starttls'] as const)(
    'keeps the password back: %s',
    async (fault) => {
      const { store, heard, failure } = await open(
        'starttls',
        identities[fault === 'no-starttls' ? 'server' : fault],
      );
      store.offersTls = fault !== 'no-starttls';
      expect(await failure()).toBe(`transport.link.${fault}`);
      expect(heard.join(' ')).not.toMatch(/PASS|LOGIN/);
    },
  );

  test('names a wrong password', async () => {
    const { failure } = await open('tls', identities.server, { mailbox: 'wrong' });
    expect(await failure()).toBe('transport.link.sign-in');
  });

  test.each(['tls', 'starttls'] as const)('gives up on a silent server, with %s', async (security) => {
    const mailbox = at(await forThisTest(listen(createServer())), security);
    const link = { ...linkTo('mailbox', configured({ mailbox })), patienceMs: 100 };
    expect(errorOf(await openMailbox(protocol, link).test()).code).toBe('transport.link.silent');
  });
});

test('a message that stays because QUIT failed is not offered again, and goes once it may', async () => {
  const { deliver, store, port } = await forThisTest(startMailbox('pop3'));
  const transport = mailTransport(configured({ protocol: 'pop3', mailbox: at({ port }) }));
  const accept = vi.fn<() => Promise<'stored'>>(() => Promise.resolve('stored'));
  deliver(await holding(ours));
  for (const failsQuit of [true, true, false]) {
    store.failsQuit = failsQuit;
    expect((await transport.collect(accept)).ok).toBe(!failsQuit);
  }
  expect([accept.mock.calls.length, store.messages]).toEqual([1, []]);
});
