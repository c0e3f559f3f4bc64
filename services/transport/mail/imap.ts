import type { ImapFlow } from 'imapflow';
import type { Link } from './link.ts';
import type { Listed } from './listed.ts';

const BY_UID = { uid: true };

async function list(client: ImapFlow): Promise<Listed[]> {
  const { exists, uidValidity } = await client.mailboxOpen('INBOX');
  const messages = exists > 0 ? await client.fetchAll('1:*', { uid: true, size: true }) : [];
  return messages.map(({ uid, size = 0 }) => ({
    id: `${uidValidity}-${uid}`,
    size,
    async download() {
      // This asks for BODY.PEEK, which leaves the message unread.
      const message = await client.fetchOne(String(uid), { source: true }, BY_UID);
      return message ? message.source : undefined;
    },
    async remove() {
      if (!(await client.messageDelete(String(uid), BY_UID)))
        throw Object.assign(new Error('EXPUNGE failed'), { code: 'EXPUNGE', responseStatus: 'NO' });
    },
  }));
}

/** Gives `work` the inbox, oldest first. */
export async function visitImap<T>(link: Link, work: (listing: Listed[]) => Promise<T>): Promise<T> {
  const { ImapFlow: Client } = await import('imapflow');
  const client = new Client({
    host: link.host,
    port: link.port,
    secure: link.security === 'tls',
    doSTARTTLS: link.security === 'starttls',
    tls: link.tls,
    auth: { user: link.username, pass: link.password },
    logger: false,
    disableAutoIdle: true,
    disableCompression: true,
    connectionTimeout: link.patienceMs,
    greetingTimeout: link.patienceMs,
    socketTimeout: link.patienceMs,
  });
  // A command that fails says only that the connection has gone. The event says why.
  let cause: unknown;
  client.on('error', (error: unknown) => (cause ??= error));
  link.signal?.addEventListener('abort', () => client.close());
  try {
    link.signal?.throwIfAborted();
    await client.connect();
    const result = await work(await list(client));
    await client.logout();
    return result;
  } catch (error) {
    throw cause ?? error;
  } finally {
    client.close();
  }
}
