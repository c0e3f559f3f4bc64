import { randomUUID } from 'node:crypto';
import type { Attachment, Email } from 'postal-mime';
import { problem } from '../../../core/result.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import type { Incoming, Outgoing } from '../transport.ts';
import { explainWords } from './explanation.ts';
import type { RawMessage } from './smtp.ts';

/** A bounce quotes the Message-ID whatever else it drops, so that is where the TCN travels. */
const OUR_MESSAGE_ID = /\befcd\.([\w-]{1,64})\.[\da-f-]{36}@/;

const DAEMON = /^(mailer-daemon|postmaster)\b/i;
const FAILURE = /undeliver|returned mail|failure notice|delivery (has )?fail|non remis|non distribu/i;
const DELAY = /delay|warning|retard/i;

/** In bytes: far more than any message's headers. */
const HEADER_BYTES = 100_000;

export function messageIdFor(tcn: string, from: string): string {
  return `<efcd.${tcn}.${randomUUID()}@${from.split('@')[1]}>`;
}

export function isSameAddress(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** The address that a message claims to be from, or blank. */
export async function senderOf(bytes: Uint8Array): Promise<string> {
  const { default: PostalMime } = await import('postal-mime');
  const email = await PostalMime.parse(bytes.subarray(0, HEADER_BYTES)).catch(() => undefined);
  return email?.from?.address ?? '';
}

/** Nothing but the TCN and the transaction type goes from the packet into the headers. */
export async function wrap(mail: MailSettings, { tcn, type, bytes }: Outgoing): Promise<RawMessage> {
  const { default: MailComposer } = await import('nodemailer/lib/mail-composer');
  const { from, to } = mail;
  const fill = (pattern: string): string => pattern.replaceAll('{tcn}', tcn).replaceAll('{type}', type);
  const message = new MailComposer({
    from,
    to,
    subject: fill(mail.subject),
    messageId: messageIdFor(tcn, from),
    text: `${type} ${tcn}\r\n`,
    attachments: [
      {
        filename: fill(mail.attachmentName),
        contentType: mail.mimeType,
        content: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length),
        contentTransferEncoding: 'base64',
      },
    ],
  });
  return { from, to, bytes: await message.compile().build() };
}

function contentOf({ content }: Attachment): Buffer {
  return typeof content === 'string' ? Buffer.from(content) : Buffer.from(new Uint8Array(content));
}

export function opensLikePacket(content: Buffer): boolean {
  return /^1\.0*1:/.test(content.toString('latin1', 0, 16));
}

function isPacket(attachment: Attachment): boolean {
  return opensLikePacket(contentOf(attachment));
}

/** What a mail system says of a message of ours, by RFC 3464 or in plain words. */
function deliveryReport(email: Email): { hasFailed: boolean; reason: string } | undefined {
  const status = email.attachments.find(({ mimeType }) => mimeType.endsWith('delivery-status'));
  if (status) {
    const fields = contentOf(status)
      .toString()
      .replaceAll(/\r?\n[ \t]+/g, ' ');
    const [code = '', words = ''] = [/^Status:(.*)/im, /^Diagnostic-Code:(.*)/im].map((field) =>
      field.exec(fields)?.[1]?.trim(),
    );
    const reason = (words.includes(code) ? words : `${words} ${code}`) || (email.subject ?? '');
    return { hasFailed: /^Action: *failed/im.test(fields), reason };
  }
  const { subject = '', text = '' } = email;
  const isFromDaemon = DAEMON.test(email.from?.address || email.from?.name || '');
  if (!FAILURE.test(subject) && (!isFromDaemon || email.attachments.some(isPacket))) return undefined;
  return { hasFailed: !DELAY.test(subject), reason: /\b5\d\d[ -].*/.exec(text)?.[0] ?? subject };
}

/** A logo or a signature is no reply. Any other attachment might be a damaged one. */
function isDecoration(attachment: Attachment): boolean {
  return !isPacket(attachment) && (attachment.related === true || attachment.mimeType.endsWith('-signature'));
}

/** All that a message holds: never nothing. */
export async function unwrap(bytes: Uint8Array): Promise<Incoming[]> {
  const { default: PostalMime } = await import('postal-mime');
  const unreadable = (key: string): Incoming[] => [
    { kind: 'unreadable', bytes, problem: problem(`transport.${key}`) },
  ];
  const email = await PostalMime.parse(bytes, { forceRfc822Attachments: true }).catch(() => undefined);
  if (!email) return unreadable('no-packet');

  const report = deliveryReport(email);
  if (report) {
    if (!report.hasFailed) return unreadable('delivery-notice');
    const parts = [email.text, ...email.attachments.map(contentOf), email.inReplyTo, email.references];
    const tcn = OUR_MESSAGE_ID.exec(parts.join('\n'))?.[1];
    if (!tcn) return unreadable('nameless-bounce');
    return [{ kind: 'bounce', tcn, reason: problem('transport.bounced', explainWords(report.reason)) }];
  }
  if (!email.attachments.some(isPacket)) return unreadable('no-packet');
  return email.attachments
    .filter((each) => !isDecoration(each))
    .map((each) => ({ kind: 'packet', bytes: contentOf(each) }));
}
