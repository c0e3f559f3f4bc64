import { expect, vi } from 'vitest';
import { textAt } from '../../../core/nist/transaction.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { formatDcn, formatTcn } from '../../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok } from '../../../core/result.ts';
import { encodeWsq } from '../../../native/wsq.ts';
import { inboxSchema } from '../../../services/central/protocol/packets.ts';
import type { Incoming, SendOutcome, Transport } from '../../../services/transport/transport.ts';
import { ALL_FLATS, assembled, edited, now, sound, type Edits } from '../../core/profiles/rcmp/packets.ts';
import { valueOf } from '../../support/results.ts';
import type { TestServer } from '../support/test-server.ts';

const pixels = Uint8Array.from({ length: 400 * 300 }, (_, i) => 128 + 100 * Math.sin((i * i) / 5e4));
const wsq = valueOf(await encodeWsq({ width: 400, height: 300, pixels }, { ratio: 15 }));
const flats = ALL_FLATS.map((flat) => ({ ...flat, wsq }));

export function packet(type: 'IMM' | 'VER' | 'IMP', serial: number, edits: Edits = {}) {
  const numbers = {
    TCN: formatTcn('0612345', serial),
    ...(type === 'IMM' && { DCN: formatDcn('0612345', now, serial) }),
  };
  const transaction = edited(assembled(type, numbers, type === 'IMP' ? [] : flats).transaction, edits);
  return { tcn: numbers.TCN, dcn: textAt(transaction, '2.800'), bytes: writeTransaction(transaction) };
}

export type Packet = ReturnType<typeof packet>;

export function replyTo({ tcn, dcn }: Packet, type: string, edits: Edits = {}) {
  const own = { '1.007': 'ON12345', '1.010': tcn, '2.800': dcn ?? null };
  return { kind: 'packet', bytes: writeTransaction(edited(sound(type), { ...own, ...edits })) } as const;
}

export const until = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** Stands for the RCMP's end of a link. A test may replace what happens `beforeMark` and `afterMark`. */
export function testLink() {
  const link = {
    arrived: [] as string[],
    waiting: [] as Incoming[],
    isDown: false,
    beforeMark: async () => {},
    afterMark: async (): Promise<SendOutcome> => ({ kind: 'sent' }),
    /** Resolves once the server has stored them. */
    async deliver(...items: Incoming[]) {
      link.waiting.push(...items);
      await until(() => expect(link.waiting).toEqual([]));
    },
    openTransport: (mode: string) => (mode === 'production' ? transport : undefined),
  };
  const transport: Transport = {
    kind: 'folder',
    isShared: false,
    async send({ tcn }, onCommit) {
      await link.beforeMark();
      if (
        link.isDown ||
        !(await onCommit().then(
          () => true,
          () => false,
        ))
      )
        return { kind: 'not-sent', problem: { code: 'rtid.outage' } };
      link.arrived.push(tcn);
      return link.afterMark();
    },
    async collect(accept) {
      if (link.isDown) return fail('rtid.outage');
      for (const item of link.waiting) {
        await accept(item);
        link.waiting = link.waiting.filter((each) => each !== item);
      }
      return ok(null);
    },
  };
  return link;
}

export async function stationAt(server: TestServer, agency?: string) {
  const station = await server.joinStation(agency);
  /** Such as `201`, or `409 relay.tcn-used`. */
  async function status(...request: Parameters<typeof station.exchange>) {
    const answer = valueOf(await station.exchange(...request));
    return answer.status < 300
      ? `${answer.status}`
      : `${answer.status} ${JSON.parse(String(answer.bytes)).code}`;
  }
  const inbox = async (query = '') => valueOf(await station.ask('GET', `/v1/inbox?${query}`, inboxSchema));
  const noticesOf = async ({ tcn }: Packet) => (await inbox()).notices.filter((notice) => notice.tcn === tcn);
  return {
    ...station,
    status,
    inbox,
    put: ({ tcn, bytes }: Packet, query = '') =>
      status('PUT', `/v1/packets/${tcn}?${query}`, { body: bytes }),
    recall: ({ tcn }: Packet) => status('DELETE', `/v1/packets/${tcn}`),
    resend: ({ tcn }: Packet, noticeId: string) =>
      status('POST', `/v1/packets/${tcn}/resend`, { body: { noticeId } }),
    /** Waits for just these notices of a packet, and gives the last. */
    hears: (about: Packet, ...kinds: string[]) =>
      until(async () => {
        const notices = await noticesOf(about);
        expect(notices.map(({ kind }) => kind)).toEqual(kinds);
        return notices.at(-1)!;
      }),
  };
}
