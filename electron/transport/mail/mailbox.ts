import { ok, problem, type Result } from '../../../core/result.ts';
import type { MailSettings } from '../../../core/transport/settings.ts';
import { MAX_INCOMING_BYTES } from '../limits.ts';
import type { Receipt } from '../transport.ts';
import { visitImap } from './imap.ts';
import { linkProblem, type Link } from './link.ts';
import type { Listed } from './listed.ts';
import { visitPop3 } from './pop3.ts';

/** A message past the size limit comes with no bytes, and stays whatever the answer. */
type Take = (message: { readonly id: string; readonly bytes?: Uint8Array }) => Promise<Receipt>;

interface Mailbox {
  /** Offers each message once, as it is, and removes those that were stored. */
  fetchRaw(take: Take): Promise<Result<null>>;
  test(): Promise<Result<null>>;
}

export function openMailbox(protocol: MailSettings['protocol'], link: Link): Mailbox {
  let passed = new Set<string>();

  function visit(work: (listing: Listed[]) => Promise<Result<null>>): Promise<Result<null>> {
    const visiting = protocol === 'imap' ? visitImap(link, work) : visitPop3(link, work);
    return visiting.catch((error: unknown) => ({ ok: false, error: linkProblem(error, link) }));
  }

  async function offerEach(listing: Listed[], take: Take): Promise<Result<null>> {
    passed = new Set(listing.map(({ id }) => id).filter((id) => passed.has(id)));
    for (const message of listing.filter(({ id }) => !passed.has(id))) {
      const isTooLarge = message.size > MAX_INCOMING_BYTES;
      const bytes = isTooLarge ? undefined : await message.download();
      if (!isTooLarge && !bytes) continue;
      const receipt = await take({ id: message.id, bytes }).catch(() => undefined);
      if (!receipt) return { ok: false, error: problem('transport.not-stored') };
      if (receipt === 'stored' && bytes) await message.remove();
      else passed.add(message.id);
    }
    return ok(null);
  }

  return {
    fetchRaw: (take) => visit((listing) => offerEach(listing, take)),
    test: () => visit(() => Promise.resolve(ok(null))),
  };
}
