import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** One line of the benchmark's table. Times are in milliseconds. */
export interface Measurement {
  stage: string;
  ours: number;
  /** The same work by NBIS, in the same run. Absent without NBIS_BIN, or where it has no such program. */
  peer?: number;
}

/** Each `*.bench.ts` beside this file exports one of these as `measure`. It may write into `scratch`. */
export type Suite = (scratch: string) => Promise<Measurement[]>;

const peerFolder = process.env.NBIS_BIN;

export const hasPeer = peerFolder !== undefined;

export function runPeer(program: string, args: string[], cwd?: string): string {
  return execFileSync(join(peerFolder ?? '', program), args, { cwd, encoding: 'utf8', stdio: 'pipe' });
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
