import type { TransportSettings } from '../../core/station/transport/settings.ts';
import { areOneFolder } from './folder.ts';

const isSame = (one: string, other: string): boolean =>
  one.trim().toLowerCase() === other.trim().toLowerCase();

/** Whether replies meant for one could reach the other. A reply names only a TCN, and not the mode that sent it. */
export async function overlap(one: TransportSettings, other: TransportSettings): Promise<boolean> {
  if (one.kind !== other.kind) return false;
  if (one.kind === 'mail') {
    const [{ from, mailbox }, theirs] = [one.mail, other.mail];
    const isOneMailbox =
      isSame(mailbox.host, theirs.mailbox.host) && isSame(mailbox.username, theirs.mailbox.username);
    return isOneMailbox || isSame(from, theirs.from);
  }
  if (one.kind !== 'folder') return false;
  const pairs = Object.values(one.folder).flatMap((own) =>
    Object.values(other.folder).map((theirs) => areOneFolder(own, theirs)),
  );
  return (await Promise.all(pairs)).includes(true);
}
