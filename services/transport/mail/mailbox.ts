import { fail, ok, type Problem, type Result } from '../../../core/result.ts';
import type { MailSettings } from '../../../core/station/transport/settings.ts';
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

/** The server said no, by POP3 or by IMAP, and the link still stands. */
function isRefusal(error: unknown): boolean {
  const { code, responseStatus } = error as { code?: string; responseStatus?: string };
  return code === 'EPROTOCOL' || responseStatus === 'NO';
}

export function openMailbox(protocol: MailSettings['protocol'], link: Link): Mailbox {
  let passed = new Set<string>();
  /** Stored, and not known to be gone: POP3 removes nothing until the visit has ended well. */
  let lingering = new Set<string>();

  function visit(work: (listing: Listed[]) => Promise<Result<null>>): Promise<Result<null>> {
    const visiting = protocol === 'imap' ? visitImap(link, work) : visitPop3(link, work);
    return visiting.catch((error: unknown) => ({ ok: false, error: linkProblem(error, link) }));
  }

  function remove(message: Listed): Promise<void> {
    lingering.add(message.id);
    return message.remove();
  }

  /** False if it could not be stored. */
  async function offer(message: Listed, take: Take): Promise<boolean> {
    const isTooLarge = message.size > MAX_INCOMING_BYTES;
    const bytes = isTooLarge ? undefined : await message.download();
    if (!isTooLarge && !bytes) return true;
    const receipt = await take({ id: message.id, bytes }).catch(() => undefined);
    if (!receipt) return false;
    if (receipt === 'stored' && bytes) await remove(message);
    else passed.add(message.id);
    return true;
  }

  async function offerEach(listing: Listed[], take: Take): Promise<Result<null>> {
    const ids = listing.map(({ id }) => id);
    passed = new Set(ids.filter((id) => passed.has(id)));
    lingering = new Set(ids.filter((id) => lingering.has(id)));
    let refusal: Problem | undefined;
    for (const message of listing.filter(({ id }) => !passed.has(id))) {
      try {
        if (lingering.has(message.id)) await remove(message);
        else if (!(await offer(message, take))) return fail('transport.not-stored');
      } catch (error) {
        // One message that the server will not give or remove must not hold up the rest.
        if (!isRefusal(error)) throw error;
        refusal ??= linkProblem(error, link);
      }
    }
    return refusal ? { ok: false, error: refusal } : ok(null);
  }

  return {
    async fetchRaw(take) {
      const visited = await visit((listing) => offerEach(listing, take));
      // A server may give a removed message's id to a new one, which must not go unread.
      if (visited.ok) lingering.clear();
      return visited;
    },
    test: () => visit(() => Promise.resolve(ok(null))),
  };
}
