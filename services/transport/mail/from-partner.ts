import { readUntilDamage } from '../../../core/nist/read.ts';
import { textAt } from '../../../core/nist/transaction.ts';
import { problem, type Problem, type Result } from '../../../core/result.ts';
import { agencyIdentifier } from '../../../core/station/partners/partner.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
import type { Directory, StoredPartner } from '../../partners/store.ts';
import { CMS, readEntity, SIGNED } from '../smime/mime.ts';
import type { Incoming } from '../transport.ts';
import { isSameAddress, opensLikePacket, senderOf, unwrap } from './envelope.ts';

function marked(items: Incoming[], mark: { partnerId: string } | { plainPartnerId: string }): Incoming[] {
  return items.map((item) => (item.kind === 'packet' ? { ...item, ...mark } : item));
}

/** The partner that a packet's 1.008 names. */
function claimant(item: Incoming, partners: readonly StoredPartner[]): StoredPartner | undefined {
  if (item.kind !== 'packet' || partners.length === 0) return undefined;
  const origin = textAt(readUntilDamage(item.bytes).transaction, '1.008')?.trim().toUpperCase();
  return partners.find((partner) => agencyIdentifier(partner).toUpperCase() === origin);
}

/** All that a message holds, once it is known whose it is. The RCMP's mail is read as ever. */
export async function sortMessage(
  bytes: Uint8Array,
  mail: MailSettings,
  directory: Result<Directory>,
  now: Date,
): Promise<Incoming[]> {
  if (directory.ok && directory.value.partners.length === 0) return unwrap(bytes);
  const setAside = (why: Problem): Incoming[] => [{ kind: 'set-aside', bytes, problem: why }];
  const from = await senderOf(bytes);
  const message = readEntity(bytes);
  const isFromRcmp = isSameAddress(from, mail.to);
  const isProtected = !isFromRcmp && [SIGNED, CMS].includes(message.type);
  if (!directory.ok) return isProtected ? setAside(directory.error) : unwrap(bytes);

  const { own, partners } = directory.value;
  const signing = partners.filter(({ certificate }) => certificate !== '');
  const named = partners.find(({ address }) => !isFromRcmp && isSameAddress(address, from));
  if (named && !named.certificate) return marked(await unwrap(bytes), { plainPartnerId: named.id });
  if (!isProtected) {
    const items = await unwrap(bytes);
    const claimed = named ?? items.map((item) => claimant(item, signing)).find(Boolean);
    return claimed ? setAside(problem('partners.mail.unsigned', { name: claimed.name })) : items;
  }

  const { openProtected } = await import('../smime/open.ts');
  const opened = openProtected(message, own, named ? [named] : signing, now);
  if (!opened.ok) return setAside(opened.error);
  const { partner, content } = opened.value;
  const items: Incoming[] = opensLikePacket(content)
    ? [{ kind: 'packet', bytes: content }]
    : await unwrap(content);
  return marked(items, { partnerId: partner.id });
}
