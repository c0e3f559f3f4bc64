import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { fail, ok, problem, type Problem, type Result } from '../../../core/result.ts';
import { MIN_KEY_BITS } from '../../../core/station/partners/partner.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import { isInDate, summarise } from '../../partners/certificates.ts';
import type { Directory, StoredPartner } from '../../partners/store.ts';
import { attachment, multipart } from '../smime/mime.ts';
import type { Outgoing } from '../transport.ts';
import { isSameAddress, messageIdFor } from './envelope.ts';
import type { RawMessage } from './smtp.ts';

function obstacle(own: Directory['own'], partner: StoredPartner, now: Date): Problem | undefined {
  const { name, certificate, profile, suite } = partner;
  if (!own.country) return problem('partners.send.no-agency');
  if (!certificate) {
    const mayGoPlain = PARTNER_PROFILES[profile].allowsPlainMail && partner.allowsPlainMail;
    return mayGoPlain ? undefined : problem('partners.faults.needs-certificate');
  }
  if (!own.certificate) return problem('partners.send.no-key');
  if (!isInDate(own.certificate, now)) return problem('partners.send.own-expired');
  if (!isInDate(certificate, now)) return problem('partners.send.expired', { name });
  const least = MIN_KEY_BITS[suite];
  return summarise(own.certificate).keyBits < least
    ? problem('partners.send.short-key', { name, least })
    : undefined;
}

/** Prüm chapter 2, appendix 8: the subject is the sender's country and the type, and there is no body. */
export async function wrapForPartner(
  mail: MailSettings,
  { own, partners }: Directory,
  packet: Outgoing,
  now: Date,
): Promise<Result<RawMessage>> {
  const partner = partners.find(({ id }) => id === packet.partnerId);
  if (!partner) return fail('partners.no-such-partner');
  if (isSameAddress(partner.address, mail.to))
    return fail('partners.send.rcmp-address', { name: partner.name });
  const error = obstacle(own, partner, now);
  if (error) return { ok: false, error };

  const [tcn, type] = [packet.tcn, packet.type].map((text) => text.replaceAll(/[^\w-]/g, '_')) as [
    string,
    string,
  ];
  const file = attachment('application/octet-stream', `${tcn}.nist`, packet.bytes);
  const entity = multipart('multipart/mixed', 'efcd.packet', [file]);
  const { protect } = await import('../smime/protect.ts');
  const lines = [
    `From: ${mail.from}`,
    `To: ${partner.address}`,
    `Subject: ${own.country}/${type}`,
    `Date: ${now.toUTCString().replace('GMT', '+0000')}`,
    `Message-ID: ${messageIdFor(packet, mail.from)}`,
    'MIME-Version: 1.0',
    partner.certificate ? protect(entity, own, partner, now) : entity,
  ];
  return ok({ from: mail.from, to: partner.address, bytes: Buffer.from(lines.join('\r\n')) });
}
