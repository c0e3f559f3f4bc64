import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** One line of the benchmark's table. Times are in milliseconds. */
export interface Measurement {
  stage: string;
  ours: number;
  /** The same work by NBIS, or by the peer that the stage names, in the same run. Absent without NBIS_BIN, or where it has no such program. */
  peer?: number;
  /** What starting NBIS's process takes, where that has been left out of `peer`. */
  peerStart?: number;
}

/**
 * Each `*.bench.ts` beside this file exports one of these as `measure`. It may write into `scratch`.
 * Without the corpus that it needs, it gives no measurements.
 */
export type Suite = (scratch: string) => Promise<Measurement[]>;

const peerFolder = process.env.NBIS_BIN;

export const hasPeer = peerFolder !== undefined;

export const peerPath = (program: string): string => join(peerFolder ?? '', program);

export function runPeer(program: string, args: string[], cwd?: string): string {
  return execFileSync(peerPath(program), args, { cwd, encoding: 'utf8', stdio: 'pipe' });
}

const PEER_RUNS = 3;
const START_RUNS = 15;

/**
 * The mean time of one of `calls`, to set beside a call of our library. Our time has no process to start, so
 * this leaves out what the program takes to start, print its usage and end. Give it raw pixels where it takes
 * them: reading and writing its files stays in.
 */
export async function timePeer(
  program: string,
  calls: string[][],
  cwd?: string,
): Promise<Pick<Measurement, 'peer' | 'peerStart'>> {
  if (!hasPeer) return {};
  const all = await medianTime(() => calls.map((args) => runPeer(program, args, cwd)), PEER_RUNS);
  const peerStart = await medianTime(() => spawnSync(peerPath(program), { cwd }), START_RUNS);
  return { peer: all / calls.length - peerStart, peerStart };
}

/** The median time of `work`, after one run to warm up. */
export async function medianTime(work: () => unknown, runs = 5): Promise<number> {
  await work();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[runs >> 1]!;
}

const RUNS = 9;

/** By the clock, and on the processor over all threads, which a busy machine disturbs less. */
export async function timesOf(stage: string, work: () => Promise<unknown>): Promise<Measurement[]> {
  const before = process.cpuUsage();
  const ours = await medianTime(work, RUNS);
  const { user, system } = process.cpuUsage(before);
  return [
    { stage, ours },
    { stage: '  processor time', ours: (user + system) / 1000 / (RUNS + 1) },
  ];
}
