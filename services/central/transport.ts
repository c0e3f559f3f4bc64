// A station's packets and replies, by way of its agency's server. Every request here is safe to repeat.

import { z } from 'zod';
import { findingSchema } from '../../core/cases/events.ts';
import { ok, type Problem, type Result } from '../../core/result.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { parseJson } from '../disk/formats.ts';
import { PATIENCE_MS } from '../transport/limits.ts';
import type { Outgoing, SendOutcome } from '../transport/transport.ts';
import { NOTHING, refusalIn, type Answer, type CentralClient } from './client.ts';
import type { LinkMode } from './protocol/common.ts';
import { inboxSchema, type Notice } from './protocol/packets.ts';

/** `sent` means that the server holds it. After `not-sent` or `unknown`, simply try again. */
export type Handover =
  | Exclude<SendOutcome, { kind: 'refused' }>
  | { readonly kind: 'refused'; readonly problem: Problem; readonly findings: readonly Finding[] };

/** Each must have stored its item when it resolves. If one throws, so does `collect`, and the item stays. */
interface Receiver {
  readonly onReply: (bytes: Uint8Array, id: string) => Promise<unknown>;
  readonly onNotice: (notice: Notice) => Promise<unknown>;
}

interface Waiting {
  /** How long the server may wait for something to arrive. */
  readonly waitSeconds?: number;
  readonly signal?: AbortSignal;
}

type Packet = Pick<Outgoing, 'tcn' | 'bytes'>;
/** Awaited once connected, before the server can have seen anything. */
type OnCommit = () => Promise<void>;

export interface CentralTransport {
  readonly kind: 'server';
  /** With the id of its last notice about the packet, the server forwards it once more. With another, it repeats its news. */
  send(packet: Packet, onCommit?: OnCommit, noticeId?: string): Promise<Handover>;
  /** Succeeds only if the server will never forward the packet. */
  recall(tcn: string): Promise<Result<null>>;
  /** Hands over one batch of what is waiting, confirms each item, and counts them. */
  collect(receiver: Receiver, waiting?: Waiting): Promise<Result<number>>;
}

const REFUSING_STATUSES = [400, 403, 409, 413, 422];
const findingsSchema = z.object({ findings: z.array(findingSchema) });

function handoverIn(answer: Answer): Handover {
  const { status, bytes } = answer;
  if (status < 300) return { kind: 'sent' };
  const { error: problem } = refusalIn(answer) as { error: Problem };
  if (status >= 500 || problem.code === 'central.unreachable') return { kind: 'unknown', problem };
  // What is wrong with the station is not held against its packet.
  if (!REFUSING_STATUSES.includes(status) || problem.code === 'central.revoked')
    return { kind: 'not-sent', problem };
  return {
    kind: 'refused',
    problem,
    findings: findingsSchema.safeParse(parseJson(bytes)).data?.findings ?? [],
  };
}

export function centralTransport(
  { exchange, ask }: Omit<CentralClient, 'close'>,
  mode: LinkMode,
): CentralTransport {
  const pathOf = (...parts: string[]): string =>
    `/v1/${parts.map(encodeURIComponent).join('/')}?mode=${mode}`;

  async function handOver({ tcn, bytes }: Packet, onCommit?: OnCommit, noticeId?: string): Promise<Handover> {
    let wasConnected = false;
    async function onConnected(): Promise<void> {
      await onCommit?.();
      wasConnected = true;
    }
    const answer = await (noticeId !== undefined
      ? exchange('POST', pathOf('packets', tcn, 'resend'), { body: { noticeId }, onConnected })
      : exchange('PUT', pathOf('packets', tcn), { body: bytes, onConnected }));
    if (!answer.ok) return { kind: wasConnected ? 'unknown' : 'not-sent', problem: answer.error };
    // The server was restored from a backup that lacks the packet.
    if (noticeId !== undefined && answer.value.status === 404) return handOver({ tcn, bytes }, onCommit);
    return handoverIn(answer.value);
  }

  /** Undefined if another collection has taken the item. */
  async function reach(
    method: 'GET' | 'DELETE',
    path: string,
    signal?: AbortSignal,
  ): Promise<Result<Uint8Array | undefined>> {
    const answer = await exchange(method, path, { signal });
    if (!answer.ok) return answer;
    if (answer.value.status === 404) return ok(undefined);
    return answer.value.status < 300 ? ok(answer.value.bytes) : refusalIn(answer.value);
  }

  async function takeReply(
    id: string,
    { onReply }: Receiver,
    signal?: AbortSignal,
  ): Promise<Result<unknown>> {
    const bytes = await reach('GET', pathOf('replies', id), signal);
    if (!bytes.ok || !bytes.value) return bytes;
    await onReply(bytes.value, id);
    return reach('DELETE', pathOf('replies', id), signal);
  }

  async function takeNotice(
    notice: Notice,
    { onNotice }: Receiver,
    signal?: AbortSignal,
  ): Promise<Result<unknown>> {
    await onNotice(notice);
    return reach('DELETE', pathOf('notices', notice.id), signal);
  }

  return {
    kind: 'server',
    send: handOver,
    recall: (tcn) => ask('DELETE', pathOf('packets', tcn), NOTHING),
    async collect(receiver, { waitSeconds = 0, signal } = {}) {
      const patienceMs = waitSeconds * 1000 + PATIENCE_MS / 2;
      const inbox = await ask('GET', `${pathOf('inbox')}&wait=${waitSeconds}`, inboxSchema, {
        patienceMs,
        signal,
      });
      if (!inbox.ok) return inbox;
      const takings = [
        ...inbox.value.notices.map((notice) => () => takeNotice(notice, receiver, signal)),
        ...inbox.value.replies.map(
          ({ id }) =>
            () =>
              takeReply(id, receiver, signal),
        ),
      ];
      let failure: Result<never> | undefined;
      for (const take of takings) {
        const taken = await take();
        if (taken.ok) continue;
        if (taken.error.code === 'central.unreachable') return taken;
        // One item that the server cannot give must not hold up the rest.
        failure ??= taken;
      }
      return failure ?? ok(takings.length);
    },
  };
}
