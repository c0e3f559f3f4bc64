import { expect, test } from 'vitest';
import { unwrap, wrap } from '../../../services/transport/mail/envelope.ts';
import { replyPacket } from '../../electron/station/outbox/reply-packet.ts';
import { configured, packetOf } from './support.ts';

const ours = packetOf('OURS');
const original = String((await wrap(configured().settings.mail, { ...ours, round: 3 })).bytes);
const messageId = /<efcd.*>/.exec(original)![0];

const part = (type: string, content: string) => `Content-Type: ${type}\r\n\r\n${content}`;
const attached = (bytes: Uint8Array) =>
  `Content-Transfer-Encoding: base64\r\n${part('application/octet-stream', Buffer.from(bytes).toString('base64'))}`;
const returned = part('message/rfc822', original);

/** Every one of them names our message, as replies and notices alike do. */
function message(headers: string, subject: string, text: string, ...parts: string[]) {
  const head = `${headers}\r\nSubject: ${subject}\r\nIn-Reply-To: ${messageId}\r\nContent-Type: multipart/mixed; boundary=b\r\n`;
  return Buffer.from(`${[head, part('text/plain', text), ...parts].join('\r\n--b\r\n')}\r\n--b--\r\n`);
}

const report = (fields: string, subject = 'Report') =>
  message('From: mailer@agency.test', subject, '', part('message/delivery-status', fields), returned);
const DAEMON = 'From: MAILER-DAEMON@agency.test';
const POSTMASTER = 'From: postmaster@agency.test';
const PERSON = 'From: desk@agency.test';
const AUTOMATIC = `${PERSON}\r\nReturn-Path: <>\r\nAuto-Submitted: auto-replied`;

test.each(
  Object.entries({
    'a space before the colon': report('Action : failed'),
    'a folded action': report('Action:\r\n Failed'),
    'an empty status part': report(''),
    'no action': report('Status: 5.1.1'),
    'an action of its own': report('Action: expired\r\nStatus: 4.4.7'),
    'one failure among delays': report('Action: delayed\r\n\r\nAction: failed'),
    'a failure under a subject of delay': report('Action: failed', 'Delayed too long'),
    'a warning that tells of no delay': message(DAEMON, 'Warning: attachment blocked', 'It was discarded.'),
    'our own subject, which speaks of delay': message(DAEMON, 'Undeliverable: no delay please', ''),
    'French words': message(POSTMASTER, 'Non remis : IMM', ''),
    'a postmaster’s plain words': message(POSTMASTER, 'Notice', 'Your message could not be delivered.'),
    'no return path, and a server’s refusal': message(AUTOMATIC, 'Notice', '550 5.1.1 Unknown'),
    'our packet as a bare attachment': message(DAEMON, 'Notice', '', attached(ours.bytes)),
  }),
)('a notice with %s is a bounce', async (_, bytes) => {
  expect(await unwrap(bytes)).toMatchObject([{ kind: 'bounce', tcn: 'OURS', round: 3 }]);
});

test.each(
  Object.entries({
    'a delay': report('Action : Delayed (still trying)\r\nStatus: 4.4.1'),
    'a delivery': report('Action: delivered'),
    'a relay': report('Action: relayed\r\n\r\nAction: expanded'),
    'a status of success': report('Status: 2.0.0'),
    'a delay in the subject alone': report('', 'Delivery delayed: IMM'),
    'a delay in plain words': message(DAEMON, 'Warning', 'We will keep trying for 4 days.'),
    'a delay in French': message(POSTMASTER, 'Remise différée : IMM', ''),
    'a delivery in plain words': message(DAEMON, 'Delivered: IMM', ''),
  }),
)('%s is harmless', async (_, bytes) => {
  expect(await unwrap(bytes)).toMatchObject([{ problem: { code: 'transport.delivery-notice' } }]);
});

test.each(
  Object.entries({
    'an automatic reply': message(AUTOMATIC, 'Away', 'Parcels could not be delivered. Call 555 0100.'),
    'a postmaster’s automatic reply': message(
      POSTMASTER,
      'Automatic reply: IMM',
      'Undeliverable mail? Call us.',
    ),
    'a postmaster’s own answer': message(
      POSTMASTER,
      'RE: IMM',
      'It arrived. Yesterday’s could not be delivered.',
    ),
    'a postmaster’s acknowledgement': message(
      POSTMASTER,
      'Ticket 12',
      'We have your message. Expect delays.',
      returned,
    ),
    'an automatic reply with our message attached': message(AUTOMATIC, 'Thank you', 'Received.', returned),
    'a read receipt': message(
      DAEMON,
      'IMM',
      '',
      part('message/disposition-notification', 'Disposition: displayed'),
    ),
    'a read receipt in plain words': message(POSTMASTER, 'Read: IMM', '', returned),
    'a person’s answer': message(PERSON, 'Re: Undeliverable: IMM', '550 5.1.1 was our mistake.', returned),
    'a person’s question': message(PERSON, 'About the undelivered mail', 'Action: failed'),
  }),
)('%s is left for someone to read', async (_, bytes) => {
  expect(await unwrap(bytes)).toMatchObject([{ problem: { code: 'transport.no-packet' } }]);
});

test('a reply is a reply, whatever its sender and subject', async () => {
  const bytes = Buffer.from(replyPacket({ 4: [['ERRT']], 9: [['R1']], 10: [['OURS']] }, {}));
  expect(await unwrap(message(DAEMON, 'Delivery failure', '', attached(bytes)))).toEqual([
    { kind: 'packet', bytes },
  ]);
});

test('a bounce quotes the server, and is kept when it names no packet', async () => {
  const plain = (text: string) => Buffer.from(`${DAEMON}\r\nSubject: failure notice\r\n\r\n${text}`);
  const saying = (reason: string) => [{ tcn: 'OURS', reason: { params: { reason } } }];
  expect(
    await unwrap(report('Action: failed\r\nDiagnostic-Code : smtp; 550\r\n no such user')),
  ).toMatchObject(saying('smtp; 550 no such user'));
  expect(await unwrap(plain(`552 mailbox full\r\n\r\n${original}`))).toMatchObject(
    saying('552 mailbox full'),
  );
  expect(await unwrap(plain('Sorry.'))).toMatchObject([{ problem: { code: 'transport.nameless-bounce' } }]);
});

test('a bounce of what 0.1.0 sent has no round', async () => {
  const [bounce] = await unwrap(Buffer.from(String(report('Action: failed')).replaceAll('.3@', '@')));
  expect(bounce).toMatchObject({ kind: 'bounce', tcn: 'OURS', round: undefined });
});
