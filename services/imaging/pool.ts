import { Piscina } from 'piscina';
import { PPI } from '../../core/imaging/image.ts';
import { fail, type Result } from '../../core/result.ts';
import type { ImagingService } from './service.ts';
import * as jobs from './worker.ts';

/** A capture uses both. An import uses one, so that a moved box is scored meanwhile. */
const THREADS = 2;

/** Several times what the largest image takes on a slow machine. Past it, the worker is replaced. */
const JOB_TIME_LIMIT_MS = 120_000;

/** How long closing waits for workers that are still starting. */
const LOAD_TIME_LIMIT_MS = 5000;

/** A job that crashes, hangs or runs out of memory fails alone: the next one gets a new worker. */
export function startImagingPool(workerFile: URL, timeLimitMs = JOB_TIME_LIMIT_MS): ImagingService {
  const pool = new Piscina({
    filename: workerFile.href,
    minThreads: THREADS,
    maxThreads: THREADS,
    // Otherwise an idle worker blocks its event loop.
    atomics: 'disabled',
  });
  // A worker that dies while idle has no job to fail, and is replaced. Unheard, it would end the host.
  pool.on('error', () => undefined);
  let isClosed = false;

  async function run(name: string, input: unknown, limitMs = timeLimitMs): Promise<Result<unknown>> {
    // Piscina would start new workers, which nobody would stop.
    if (isClosed) return fail('image.processing-failed');
    const overdue = new AbortController();
    const { signal } = overdue;
    const timer = setTimeout(() => overdue.abort(), limitMs);
    try {
      return (await pool.run(input, { name, signal })) as Result<unknown>;
    } catch {
      return fail(signal.aborted ? 'image.timed-out' : 'image.processing-failed');
    } finally {
      clearTimeout(timer);
    }
  }

  const calls = Object.keys(jobs).map((name) => [name, (input: unknown) => run(name, input)]);
  const workers = Object.fromEntries(calls) as typeof jobs;
  let isWarm = false;
  return {
    ...workers,
    // Not at start, which it would slow. A live platen leaves a second or more before the capture.
    judgePreview(request) {
      const reading = workers.judgePreview(request);
      if (!isWarm) for (let i = 0; i < THREADS; i++) void workers.warmUp();
      isWarm = true;
      return reading;
    },
    // This thread only deals the steps out, unless the frame must first be reduced.
    prepareFrame: (request) =>
      request.frame.ppi === PPI ? jobs.prepareFrame(request, workers) : workers.prepareFrame(request),
    async close() {
      // Node 20 can abort the whole process if a worker is stopped while it loads. Each answers one of these.
      const starting = pool.completed === 0 ? THREADS : 0;
      const loaded = Array.from({ length: starting }, () => run('whenLoaded', undefined, LOAD_TIME_LIMIT_MS));
      isClosed = true;
      await Promise.all(loaded);
      await pool.destroy();
    },
  };
}
