// Stands for RTID behind a mail server. It checks nothing and answers at once, and counts every copy that it is sent.

import { EventEmitter } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { textAt } from '../../../core/nist/transaction.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { edited, sound } from '../../core/profiles/rcmp/packets.ts';
import { ACCOUNT, listen, startMailbox } from '../../services/transport/servers.ts';
import { valueOf } from '../../support/results.ts';

const REPLIES = { IMM: ['ACKT', 'SRE'], VER: ['SRV'], IMA: ['ACKT', 'IMAR'], IMP: ['ACKT', 'IMPR'] };
const END_OF_MESSAGE = '\r\n.\r\n';

/** Our usual test server waits 100 ms before each greeting, which would be most of the time. */
function speakSmtp(socket: Socket, onMessage: (text: string) => void) {
  let message: string[] | undefined;
  let tail = '';
  socket.setEncoding('latin1').write('220 ready\r\n');
  socket.on('data', (text: string) => {
    if (!message) {
      if (text.startsWith('QUIT')) return void socket.end('221 bye\r\n');
      if (text.startsWith('DATA')) message = [];
      return void socket.write(message ? '354 go on\r\n' : '250 ok\r\n');
    }
    message.push(text);
    tail = (tail + text.slice(-5)).slice(-5);
    if (tail !== END_OF_MESSAGE) return;
    onMessage(message.join(''));
    message = undefined;
    // So that a fault at this moment falls between taking the packet and saying so.
    setImmediate(() => socket.write('250 taken\r\n'));
  });
}

function packetIn(message: string) {
  const start = message.indexOf('\r\n\r\n', message.indexOf('Content-Disposition: attachment'));
  return Buffer.from(message.slice(start, message.indexOf('\r\n--', start)), 'base64');
}

const mailOf = (reply: Buffer) =>
  Buffer.from(
    `From: rtid@agency.test\r\nContent-Type: application/octet-stream\r\nContent-Transfer-Encoding: base64\r\n\r\n${reply.toString('base64')}\r\n`,
  );

export async function startMailRtid() {
  const blanks = Object.fromEntries(
    Object.values(REPLIES)
      .flat()
      .map((type) => [type, sound(type)]),
  );
  const mailbox = await startMailbox('pop3', 'none');
  const events = new EventEmitter<{ packet: [{ tcn: string; bytes: Buffer; replies: Buffer[] }] }>();
  const sessions = new Set<Promise<unknown>>();
  let serial = 9_000_000_000_000;

  function answer(message: string) {
    const bytes = packetIn(message);
    const packet = valueOf(readTransaction(bytes));
    const at = (tag: string) => textAt(packet, tag)!;
    const replies = REPLIES[at('1.004') as keyof typeof REPLIES].map((type) => {
      const header = { '1.007': at('1.008'), '1.009': String(++serial), '1.010': at('1.009') };
      const result = type === 'SRE' && { '2.800': at('2.800'), '2.8953': `04|N|${String(serial).slice(1)}` };
      return Buffer.from(writeTransaction(edited(blanks[type]!, { ...header, ...result })));
    });
    for (const reply of replies) mailbox.deliver(mailOf(reply));
    events.emit('packet', { tcn: at('1.009'), bytes, replies });
  }

  const smtp = await listen(
    createServer({ noDelay: true }, (socket) => {
      const ended: Promise<unknown> = new Promise((end) => socket.on('close', end)).then(() =>
        sessions.delete(ended),
      );
      sessions.add(ended);
      speakSmtp(socket, answer);
    }),
  );

  const server = (port: number, username: string) => ({
    host: '127.0.0.1',
    port,
    security: 'none' as const,
    username,
  });
  const mail = {
    ...DEFAULT_TRANSPORT.mail,
    from: 'server@agency.test',
    to: 'rtid@agency.test',
    protocol: 'pop3' as const,
    smtp: server(smtp.port, ''),
    mailbox: server(mailbox.port, ACCOUNT.username),
  };
  return {
    events,
    configuration: {
      settings: { ...DEFAULT_TRANSPORT, kind: 'mail' as const, mail },
      secrets: { smtp: '', mailbox: ACCOUNT.password, privateKey: '' },
    },
    /** Resolves when nothing that is on its way now can still arrive. */
    settled: () => Promise.all(sessions),
    hangUp: () => [smtp, mailbox].forEach(({ hangUp }) => hangUp()),
    close: () => [smtp, mailbox].forEach(({ close }) => close()),
  };
}
