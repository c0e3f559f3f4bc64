import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { hasCode } from '../../disk/file-problems.ts';
import { MAX_INCOMING_BYTES } from '../limits.ts';
import type { Link } from './link.ts';
import type { Listed } from './listed.ts';
import { notOffered, withCredential, xoauth2 } from './sign-in.ts';

/** In bytes. Doubled full stops can make a message longer than its stated size. */
const LONGEST_ANSWER = 2 * MAX_INCOMING_BYTES;

/** RFC 1939. Bytes are held as Latin-1, which changes none of them. */
interface Pop3Client {
  /** One line. With no command, the greeting. */
  ask(command?: string): Promise<void>;
  askForText(command: string): Promise<string>;
  /** Gives the server's line, whatever it says. */
  exchange(line: string): Promise<string>;
}

function failure(code: string, message = code): Error {
  return Object.assign(new Error(message), { code });
}

function clientOn(socket: Socket): Pop3Client {
  const chunks: AsyncIterator<Buffer> = socket.iterator({ destroyOnReturn: false });
  let unread = '';

  async function readThrough(ending: string): Promise<string> {
    const parts: string[] = [];
    let length = 0;
    while (!unread.includes(ending)) {
      const chunk = await chunks.next();
      if (chunk.done) throw failure('ECONNRESET');
      length += chunk.value.length;
      if (length > LONGEST_ANSWER) throw failure('EMSGSIZE');
      parts.push(unread.slice(0, -ending.length));
      unread = unread.slice(-ending.length) + chunk.value.toString('latin1');
    }
    const end = unread.indexOf(ending) + ending.length;
    parts.push(unread.slice(0, end));
    unread = unread.slice(end);
    return parts.join('');
  }

  function exchange(line?: string): Promise<string> {
    if (line !== undefined) socket.write(`${line}\r\n`);
    return readThrough('\r\n');
  }

  async function ask(command?: string): Promise<void> {
    const status = await exchange(command);
    if (status.startsWith('+OK')) return;
    throw Object.assign(failure('EPROTOCOL', command?.split(' ')[0] ?? 'POP3'), { response: status });
  }

  return {
    ask,
    exchange,
    async askForText(command) {
      await ask(command);
      // With a line break before it, the first line is like any other.
      unread = `\r\n${unread}`;
      const text = await readThrough('\r\n.\r\n');
      return text.slice(0, -'.\r\n'.length).replaceAll('\r\n.', '\r\n').slice('\r\n'.length);
    },
  };
}

/** For a command that a server need not know. */
function askIfAble(client: Pop3Client, command: string): Promise<string | undefined> {
  return client.askForText(command).catch((error: unknown) => {
    if (hasCode(error, 'EPROTOCOL')) return undefined;
    throw error;
  });
}

/** RFC 5034 4. Exchange takes the token only on a line of its own. */
async function sendToken(client: Pop3Client, username: string, token: string): Promise<string> {
  const isPrompt = (status: string): boolean => /^\+\s/.test(status);
  let status = await client.exchange('AUTH XOAUTH2');
  if (isPrompt(status)) status = await client.exchange(xoauth2(username, token));
  // A server may give its reasons first, and its refusal after an empty line.
  return isPrompt(status) ? client.exchange('') : status;
}

async function sendPassword(client: Pop3Client, username: string, password: string): Promise<string> {
  const status = await client.exchange(`USER ${username}`);
  return status.startsWith('+OK') ? client.exchange(`PASS ${password}`) : status;
}

async function signIn(client: Pop3Client, { username, tokens }: Link, credential: string): Promise<void> {
  // RFC 2449 6. A server that lists no way to sign in has ruled none out.
  const offers = (await askIfAble(client, 'CAPA'))?.match(/^(USER|SASL)\b.*/gim);
  const wanted = tokens ? /\bXOAUTH2\b/i : /\b(USER|PLAIN|LOGIN)\b/i;
  if (offers && !offers.some((offer) => wanted.test(offer))) throw notOffered();
  const status = await (tokens ? sendToken : sendPassword)(client, username, credential);
  if (!status.startsWith('+OK')) throw Object.assign(failure('EAUTH'), { response: status });
}

/** RETR marks a message as read on many servers. TOP does not, but is optional and may be cut short. */
async function download(client: Pop3Client, number: string, size: number): Promise<Uint8Array> {
  const peeked = await askIfAble(client, `TOP ${number} ${MAX_INCOMING_BYTES}`);
  return Buffer.from(peeked?.length === size ? peeked : await client.askForText(`RETR ${number}`), 'latin1');
}

async function list(client: Pop3Client): Promise<Listed[]> {
  const table = async (command: string): Promise<Map<string, string>> => {
    const rows = (await client.askForText(command)).matchAll(/^(\d+) +(\S+)/gm);
    return new Map([...rows].map(([, number, value]) => [number!, value!]));
  };
  const sizes = await table('LIST');
  return [...(await table('UIDL'))].map(([number, id]) => ({
    id,
    size: Number(sizes.get(number)),
    download: () => download(client, number, Number(sizes.get(number))),
    remove: () => client.ask(`DELE ${number}`),
  }));
}

async function visit<T>(link: Link, credential: string, work: (listing: Listed[]) => Promise<T>): Promise<T> {
  const { host, port, security } = link;
  const watched = (socket: Socket): Socket =>
    socket
      .setTimeout(link.patienceMs, () => socket.destroy(failure('ETIMEDOUT')))
      // The next read reports it.
      .on('error', () => undefined);

  link.signal?.throwIfAborted();
  let socket = watched(connect({ host, port }));
  link.signal?.addEventListener('abort', () => socket.destroy(new Error('Cancelled')));
  try {
    await once(socket, 'connect');
    if (security === 'starttls') {
      // Dropped afterwards, with anything else that came in the clear (RFC 2595 4).
      const inTheClear = clientOn(socket);
      await inTheClear.ask();
      await inTheClear.ask('STLS');
    }
    if (security !== 'none') {
      socket.setTimeout(0);
      socket = watched(connectTls({ ...link.tls, socket, host, servername: isIP(host) ? undefined : host }));
      await once(socket, 'secureConnect');
    }
    const client = clientOn(socket);
    if (security !== 'starttls') await client.ask();
    await signIn(client, link, credential);
    const result = await work(await list(client));
    await client.ask('QUIT');
    return result;
  } finally {
    socket.destroy();
  }
}

/** Gives `work` the mailbox, oldest first. Removals take effect only if the visit ends well. */
export function visitPop3<T>(link: Link, work: (listing: Listed[]) => Promise<T>): Promise<T> {
  return withCredential(link, (credential) => visit(link, credential, work));
}
