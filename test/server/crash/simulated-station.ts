// A station's own code for numbers and transport, worked by an officer who does as the screens say.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Result } from '../../../core/result.ts';
import { topUpLeases } from '../../../services/numbers/leases.ts';
import { writeMembership } from '../../../services/central/membership.ts';
import type { Notice } from '../../../services/central/protocol/packets.ts';
import { centralTransport } from '../../../services/central/transport.ts';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import type { JoinedStation } from '../support/deployment.ts';

const RETRY_MS = 250;

export interface Packet {
  readonly tcn: string;
  readonly bytes: Buffer;
}

interface World {
  readonly signal: AbortSignal;
  /** What an officer would ask the RCMP before sending a doubtful packet again. */
  hasRtid(tcn: string): Promise<boolean>;
  onReply(bytes: Uint8Array): void;
  onResent(): void;
  readonly onFault: (fault: unknown) => void;
}

export async function simulatedStation(
  { agency, membership, client }: JoinedStation,
  dataDir: string,
  world: World,
) {
  const { signal } = world;
  const transport = centralTransport(client, 'production');
  const packets = new Map<string, Packet>();
  const noticed = new Set<string>();

  async function persist<T>(attempt: () => Promise<Result<T>>) {
    for (;;) {
      const result = await attempt();
      if (result.ok) return result.value;
      await sleep(RETRY_MS, undefined, { signal });
    }
  }

  async function send(packet: Packet, noticeId?: string) {
    packets.set(packet.tcn, packet);
    const outcome = await persist(async () => {
      const handover = await transport.send(packet, undefined, noticeId);
      const isFinal = handover.kind === 'sent' || handover.kind === 'refused';
      return isFinal ? { ok: true, value: handover } : { ok: false, error: handover.problem };
    });
    if (outcome.kind === 'refused') world.onFault(outcome);
  }

  async function decide({ id, tcn, kind }: Notice) {
    if (noticed.has(id) || !['unknown', 'bounced'].includes(kind)) return;
    noticed.add(id);
    if (await world.hasRtid(tcn)) return;
    world.onResent();
    await send(packets.get(tcn)!, id);
  }

  async function collect() {
    const receiver = {
      onReply: (bytes: Uint8Array) => Promise.resolve(world.onReply(bytes)),
      onNotice: (notice: Notice) => Promise.resolve(void decide(notice).catch(world.onFault)),
    };
    while (!signal.aborted)
      if (!(await transport.collect(receiver, { waitSeconds: 30, signal })).ok) await sleep(RETRY_MS);
  }

  const topUp = () => topUpLeases(dataDir, client, agency, new Date());
  await writeMembership(dataDir, membership);
  await persist(topUp);
  void collect().catch(world.onFault);

  return {
    agency,
    send,
    takeNumbers: (withDcn: boolean) =>
      persist(async () => {
        const taken = await takeControlNumbers(dataDir, { agency, withDcn, now: new Date() });
        if (!taken.ok) await topUp();
        return taken;
      }),
    /** False if it came too late. */
    recall: (tcn: string) =>
      persist(async () => {
        const recalled = await transport.recall(tcn);
        return recalled.ok || recalled.error.code === 'relay.already-sent'
          ? { ok: true, value: recalled.ok }
          : recalled;
      }),
  };
}
