import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { TLSSocket } from 'node:tls';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { identities } from './certificates.ts';

export const ACCOUNT = { username: 'station', password: 'correct horse' };

/** Listens on loopback. `hangUp` drops every connection. */
export async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const hangUp = () => sockets.forEach((socket) => socket.destroy());
  const close = () => {
    hangUp();
    server.close();
  };
  return { port: (server.address() as AddressInfo).port, hangUp, close };
}

export async function startSmtp(options: SMTPServerOptions = {}) {
  const received: Buffer[] = [];
  const server = new SMTPServer({
    ...identities.server,
    disableReverseLookup: true,
    onAuth: ({ password }, _session, done) =>
      password === ACCOUNT.password ? done(null, { user: ACCOUNT.username }) : done(new Error('No')),
    onData: (stream, _session, done) =>
      void buffer(stream).then((message) => {
        received.push(message);
        done();
      }, done),
    ...options,
  });
  server.on('error', () => undefined);
  return { ...(await listen(server.server)), received };
}

interface Message {
  uid: number;
  text: string;
  size: number;
  isDeleted?: boolean;
  /** A command that the server refuses for this message. */
  refuses?: RegExp;
}

interface Store {
  messages: Message[];
  downloads: number[];
  offersTls: boolean;
  /** POP3 then removes nothing. */
  failsQuit?: boolean;
  /** Answers a line in the server's place, unless it gives nothing. */
  override?: (line: string, socket: Socket) => string | undefined;
}

function pop3Session(store: Store) {
  const listed = [...store.messages];
  const doomed = new Set<Message>();
  const table = (value: (message: Message) => number) =>
    `+OK\r\n${listed.map((message, index) => `${index + 1} ${value(message)}\r\n`).join('')}.`;
  return (line: string) => {
    const [verb, number] = line.split(' ');
    const message = listed[Number(number) - 1]!;
    if (message?.refuses?.test(line)) return '-ERR no';
    if (verb === 'CAPA' || (verb === 'STLS' && !store.offersTls)) return '-ERR unknown command';
    if (verb === 'PASS' && line !== `PASS ${ACCOUNT.password}`) return '-ERR [AUTH] no';
    if (verb === 'TOP') return message.uid === 1 ? '-ERR unknown command' : '+OK\r\nSubject: cut short\r\n.';
    if (verb === 'LIST') return table(({ size }) => size);
    if (verb === 'UIDL') return table(({ uid }) => uid);
    if (verb === 'DELE') doomed.add(message);
    if (verb === 'QUIT' && store.failsQuit) return '-ERR some deleted messages not removed';
    if (verb === 'QUIT') store.messages = store.messages.filter((each) => !doomed.has(each));
    if (verb !== 'RETR') return '+OK';
    store.downloads.push(message.uid);
    return `+OK\r\n${message.text.replaceAll(/^\./gm, '..')}.`;
  };
}

function imapSession(store: Store) {
  function untagged(command: string) {
    const message = store.messages.find(({ uid }) => uid === Number(command.split(' ')[2]))!;
    if (command === 'CAPABILITY')
      return [`CAPABILITY IMAP4rev1 UIDPLUS${store.offersTls ? ' STARTTLS' : ''}`];
    if (command.startsWith('LIST')) return ['LIST () "/" INBOX'];
    if (command.startsWith('SELECT')) return [`${store.messages.length} EXISTS`, 'OK [UIDVALIDITY 7] ok'];
    if (command.startsWith('FETCH')) {
      return store.messages.map(
        ({ uid, size }, index) => `${index + 1} FETCH (UID ${uid} RFC822.SIZE ${size})`,
      );
    }
    if (command.startsWith('UID STORE')) message.isDeleted = true;
    if (command.includes('EXPUNGE')) store.messages = store.messages.filter(({ isDeleted }) => !isDeleted);
    if (!command.includes('BODY.PEEK[]')) return [];
    store.downloads.push(message.uid);
    const { uid, text } = message;
    return [`${store.messages.indexOf(message) + 1} FETCH (UID ${uid} BODY[] {${text.length}}\r\n${text})`];
  }
  return (line: string) => {
    const [, tag, command = ''] = /^(\S+) (.*)/.exec(line)!;
    if (command.startsWith('LOGIN') && !command.includes(ACCOUNT.password)) return `${tag} NO no`;
    const named = store.messages.find(({ uid }) => uid === Number(command.split(' ')[2]));
    if (named?.refuses?.test(command)) return `${tag} NO no`;
    return [...untagged(command).map((each) => `* ${each}`), `${tag} OK done`].join('\r\n');
  };
}

/** As much of POP3 or IMAP as a station uses. */
export async function startMailbox(
  protocol: 'pop3' | 'imap',
  security = 'tls',
  identity = identities.server,
) {
  const store: Store = { messages: [], downloads: [], offersTls: true };
  const heard: string[] = [];
  const secured = (socket: Socket) =>
    new TLSSocket(socket, { isServer: true, ...identity }).on('error', () => undefined);

  function serve(socket: Socket, answer: (line: string) => string) {
    socket.on('data', (chunk: Buffer) => {
      for (const line of chunk.toString().split('\r\n').slice(0, -1)) {
        heard.push(line);
        socket.write(`${store.override?.(line, socket) ?? answer(line)}\r\n`, 'latin1');
        if (/STLS$|STARTTLS$/.test(line) && store.offersTls)
          serve(secured(socket.removeAllListeners('data')), answer);
      }
    });
  }

  const server = createServer((plain) => {
    const socket = security === 'tls' ? secured(plain) : plain;
    socket.write(protocol === 'pop3' ? '+OK ready\r\n' : '* OK ready\r\n');
    serve(socket, (protocol === 'pop3' ? pop3Session : imapSession)(store));
  });
  let uid = 0;
  const deliver = (bytes: Uint8Array, size = bytes.length) =>
    store.messages.push({ uid: ++uid, text: Buffer.from(bytes).toString('latin1'), size });
  return { ...(await listen(server)), store, heard, deliver };
}
