// What the server's benchmarks share. The stations and the stand-in for RTID run here, on the same cores as the server.

import { FLAT_POSITIONS } from '../../core/fingers/positions.ts';
import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import type { Result } from '../../core/result.ts';
import { centralTransport } from '../../services/central/transport.ts';
import { inProcessImaging } from '../../services/imaging/service.ts';
import {
  deploy,
  startServerProcess,
  type Deployment,
  type JoinedStation,
} from '../server/support/deployment.ts';
import { valueOf } from '../support/results.ts';

export const AGENCY = 'ON12345';

export type Site = Deployment & { server: Awaited<ReturnType<typeof startServerProcess>> };

export async function withServer<T>(scratch: string, work: (site: Site) => Promise<T>): Promise<T> {
  const deployment = await deploy(scratch);
  const server = await startServerProcess(scratch, deployment.databaseUrl());
  try {
    return await work({ ...deployment, server });
  } finally {
    await server.kill();
    await deployment.close();
  }
}

/** Three whole flats of a synthetic person, compressed as a station does. */
export function fullFlats() {
  const flats = FLAT_POSITIONS.map(async (position) => {
    const { image } = synthesiseFlat({ person: 1, position });
    const options = { position, source: 'livescan' as const, missing: [] };
    const { wsq, boxes } = valueOf(
      await inProcessImaging.prepareFrame({ ...options, frame: { image, ppi: 500 } }),
    );
    return { ...options, wsq, boxes, width: image.width, height: image.height };
  });
  return Promise.all(flats);
}

export async function handOver({ client }: JoinedStation, packet: { tcn: string; bytes: Uint8Array }) {
  const outcome = await centralTransport(client, 'production').send(packet);
  if (outcome.kind !== 'sent') throw new Error(JSON.stringify(outcome));
}

/** Waits for replies as a station does, until `signal` ends it. */
export async function listen(
  { client }: JoinedStation,
  signal: AbortSignal,
  onReply: (bytes: Uint8Array) => unknown,
) {
  const transport = centralTransport(client, 'production');
  const receiver = {
    onReply: (bytes: Uint8Array) => Promise.resolve(onReply(bytes)),
    onNotice: () => Promise.resolve(),
  };
  for (;;) {
    const collected: Result<unknown> = await transport.collect(receiver, { waitSeconds: 50, signal });
    if (signal.aborted) return;
    valueOf(collected);
  }
}

export const percentile = (times: number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1]!;
