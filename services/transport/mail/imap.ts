import type { ImapFlow } from 'imapflow';
import type { Link } from './link.ts';
import type { Listed } from './listed.ts';
import { notOffered, withCredential } from './sign-in.ts';

const BY_UID = { uid: true };

/** What imapflow throws, having sent nothing, when the server's capabilities rule out a password or a token. */
const NOT_OFFERED = /^(Login is disabled|Unsupported authentication mechanism)$/;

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

async function visit<T>(link: Link, credential: string, work: (listing: Listed[]) => Promise<T>): Promise<T> {
  const { ImapFlow: Client } = await import('imapflow');
  const client = new Client({
    host: link.host,
    port: link.port,
    secure: link.security === 'tls',
    doSTARTTLS: link.security === 'starttls',
    tls: link.tls,
    auth: { user: link.username, ...(link.tokens ? { accessToken: credential } : { pass: credential }) },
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
    if (error instanceof Error && NOT_OFFERED.test(error.message)) throw notOffered();
    throw cause ?? error;
  } finally {
    client.close();
  }
}

/** Gives `work` the inbox, oldest first. */
export function visitImap<T>(link: Link, work: (listing: Listed[]) => Promise<T>): Promise<T> {
  return withCredential(link, (credential) => visit(link, credential, work));
}
