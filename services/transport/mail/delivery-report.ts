// Tells what a mail system says of a message of ours from what anyone else says of it.

import type { Email } from 'postal-mime';

export interface DeliveryReport {
  /** True unless it plainly tells of a delay or a delivery. */
  readonly hasFailed: boolean;
  readonly reason: string;
}

/** In characters: a notice gives its news before it quotes anything. */
const READ_LENGTH = 20_000;

/** RFC 3464 2.3.3. Postfix adds "deliverable". */
const HARMLESS_ACTION = /^(delayed|delivered|relayed|expanded|deliverable)\b/i;

const DAEMON = /^(mailer.?daemon|mail.delivery.(sub)?system|microsoftexchange[\da-f]{32})\b/i;
/** A person may write from this address. */
const POSTMASTER = /^post.?master\b/i;

/** An answer, an automatic reply, a read receipt or something passed on. */
const ANSWER_SUBJECT =
  /^(re|fwd?|tr|(not )?read|(non )?lu)\s*:|^(auto(matic)?[ -]?(reply|respons)|out of (the )?office|réponse automatique|absen)/i;
const FAILURE_SUBJECT =
  /^\W*(undeliver(able|ed)|returned mail|failure notice|(mail |message )?delivery (has )?fail|non[ -](remis|distribu)|échec de (la )?(remise|distribution))/i;
const DELAY_SUBJECT = /\bdelay|retard|différ|could not send \w+ for past/i;
const DELIVERY_SUBJECT =
  /^(delivered|relayed|expanded|remis|relayé)\s*:|^successful mail delivery|\((success|relay)\)/i;

const FAILURE_WORDS =
  /undeliver|fail(ed|ure)|(not|n.t) (be )?(deliver|reach)|unable to deliver|returned mail|was rejected|pas pu être (remis|distribu)/i;
const DELAY_WORDS =
  /is delayed|will (keep trying|continue (trying|to try)|be retried)|warning (message )?only/i;
/** An SMTP reply with its enhanced status (RFC 3463), which no telephone number resembles. */
const SMTP_REFUSAL = /\b5\d\d[ -]#?5\.\d+\.\d+/;

/** The values of a field of RFC 3464, however it is spaced or folded. */
function valuesOf(name: string, fields: string): string[] {
  const lines = fields.matchAll(new RegExp(`^[ \\t]*${name}[ \\t]*:(.*(?:\\r?\\n[ \\t].*)*)`, 'gim'));
  return [...lines].map(([, value = '']) => value.replaceAll(/\s+/g, ' ').trim()).filter(Boolean);
}

/** For a message with no status part. Automatic replies have no return path either (RFC 3834 3.3), so that is not enough. */
function isFromMailSystem({ from, subject = '', headers, attachments }: Email, text: string): boolean {
  const header = (name: string): string | undefined => headers.find(({ key }) => key === name)?.value;
  const isFrom = (sender: RegExp): boolean => sender.test(from?.address || from?.name || '');
  const hasPart = (type: RegExp): boolean => attachments.some(({ mimeType }) => type.test(mimeType));
  if (hasPart(/disposition-notification|feedback-report/)) return false;
  if (FAILURE_SUBJECT.test(subject) || header('x-failed-recipients')) return true;
  if (ANSWER_SUBJECT.test(subject)) return isFrom(DAEMON) && FAILURE_WORDS.test(text);
  if (isFrom(DAEMON)) return true;
  const isUnanswerable = /^<(mailer-daemon.*)?>$/i.test(header('return-path') ?? '');
  if (!isUnanswerable && !isFrom(POSTMASTER)) return false;
  if (SMTP_REFUSAL.test(text)) return true;
  const tellsOfFailure = FAILURE_WORDS.test(`${subject} ${text}`);
  if (!isFrom(POSTMASTER)) return tellsOfFailure && hasPart(/rfc822/);
  return tellsOfFailure || DELAY_SUBJECT.test(subject) || DELIVERY_SUBJECT.test(subject);
}

/** The fields outweigh the subject, which may repeat ours. */
function isHarmless(fields: string, subject: string, text: string): boolean {
  const [actions, statuses] = [valuesOf('Action', fields), valuesOf('Status', fields)];
  if (actions.length > 0) return actions.every((action) => HARMLESS_ACTION.test(action));
  if (
    statuses.some((status) => status.startsWith('5.')) ||
    FAILURE_SUBJECT.test(subject) ||
    /fail|error/i.test(subject)
  )
    return false;
  if (statuses.length > 0 && statuses.every((status) => status.startsWith('2.'))) return true;
  return DELAY_SUBJECT.test(subject) || DELIVERY_SUBJECT.test(subject) || DELAY_WORDS.test(text);
}

/** `status` is the text of its status part, if it has one. Undefined for what is no mail system's notice. */
export function deliveryReport(email: Email, status: string | undefined): DeliveryReport | undefined {
  const { subject = '' } = email;
  const text = (email.text ?? email.html ?? '').slice(0, READ_LENGTH);
  if (status === undefined && !isFromMailSystem(email, text)) return undefined;
  // Where the parts are ill-formed, the fields end up in the text.
  const fields = status?.trim() || text;
  const [[code = ''], [words = '']] = [valuesOf('Status', fields), valuesOf('Diagnostic-Code', fields)];
  const stated = words.includes(code) ? words : `${words} ${code}`;
  return {
    hasFailed: !isHarmless(fields, subject, text),
    reason: stated || (/\b5\d\d[ -].*/.exec(text)?.[0] ?? subject),
  };
}
