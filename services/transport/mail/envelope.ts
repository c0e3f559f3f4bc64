import { randomUUID } from 'node:crypto';
import type { Attachment, Email } from 'postal-mime';
import { readUntilDamage } from '../../../core/nist/read.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { problem } from '../../../core/result.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import type { Incoming, Outgoing } from '../transport.ts';
import { deliveryReport } from './delivery-report.ts';
import { explainWords } from './explanation.ts';
import type { RawMessage } from './smtp.ts';

/** A bounce quotes the Message-ID whatever else it drops, so that is where the TCN and the round travel. */
const OUR_MESSAGE_ID = /\befcd\.([\w-]{1,64})\.[\da-f-]{36}(?:\.(\d{1,15}))?@/;

/** In bytes: far more than any message's headers. */
const HEADER_BYTES = 100_000;

export function messageIdFor({ tcn, round = 0 }: Outgoing, from: string): string {
  return `<efcd.${tcn}.${randomUUID()}.${round}@${from.split('@')[1]}>`;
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
export async function wrap(mail: MailSettings, packet: Outgoing): Promise<RawMessage> {
  const { tcn, type, bytes } = packet;
  const { default: MailComposer } = await import('nodemailer/lib/mail-composer');
  const { from, to } = mail;
  const fill = (pattern: string): string => pattern.replaceAll('{tcn}', tcn).replaceAll('{type}', type);
  const message = new MailComposer({
    from,
    to,
    subject: fill(mail.subject),
    messageId: messageIdFor(packet, from),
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

/** A notice may bring our own packet back as an attachment. Only a reply has a TCR, and a TCN other than ours. */
function isReply(attachment: Attachment, ourTcn: string | undefined): boolean {
  if (!isPacket(attachment)) return false;
  const { transaction } = readUntilDamage(contentOf(attachment));
  return Boolean(textAt(transaction, '1.010')) && textAt(transaction, '1.009') !== ourTcn;
}

/** What a mail system's notice comes to, if the message is one. */
function readNotice(email: Email, bytes: Uint8Array): Incoming | undefined {
  const { attachments, text, html, inReplyTo, references } = email;
  const status = attachments.find(({ mimeType }) => mimeType.endsWith('delivery-status'));
  const report = deliveryReport(email, status && contentOf(status).toString());
  if (!report) return undefined;
  const parts = [text, html, ...attachments.map(contentOf), inReplyTo, references];
  const [, tcn, round] = OUR_MESSAGE_ID.exec(parts.join('\n')) ?? [];
  if (attachments.some((each) => isReply(each, tcn))) return undefined;
  if (!report.hasFailed) return unreadable(bytes, 'delivery-notice');
  if (!tcn) return unreadable(bytes, 'nameless-bounce');
  const reason = problem('transport.bounced', explainWords(report.reason));
  return { kind: 'bounce', tcn, round: round === undefined ? undefined : Number(round), reason };
}

function unreadable(bytes: Uint8Array, key: string): Incoming {
  return { kind: 'unreadable', bytes, problem: problem(`transport.${key}`) };
}

/** A logo or a signature is no reply. Any other attachment might be a damaged one. */
function isDecoration(attachment: Attachment): boolean {
  return !isPacket(attachment) && (attachment.related === true || attachment.mimeType.endsWith('-signature'));
}

/** All that a message holds: never nothing. */
export async function unwrap(bytes: Uint8Array): Promise<Incoming[]> {
  const { default: PostalMime } = await import('postal-mime');
  const email = await PostalMime.parse(bytes, { forceRfc822Attachments: true }).catch(() => undefined);
  if (!email) return [unreadable(bytes, 'no-packet')];

  const notice = readNotice(email, bytes);
  if (notice) return [notice];
  if (!email.attachments.some(isPacket)) return [unreadable(bytes, 'no-packet')];
  return email.attachments
    .filter((each) => !isDecoration(each))
    .map((each) => ({ kind: 'packet', bytes: contentOf(each) }));
}
