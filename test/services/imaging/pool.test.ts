import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { blankImage } from '../../../core/imaging/image.ts';
import { writePng } from '../../../services/imaging/formats/write-image.ts';
import { startImagingPool } from '../../../services/imaging/pool.ts';
import { inProcessImaging } from '../../../services/imaging/service.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { whorl } from './files.ts';

const root = join(import.meta.dirname, '../../..');
const scratch = mkdtempSync(join(tmpdir(), 'efcd-pool-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Fails in the way that the image's width picks. */
const faultyWorker = join(scratch, 'faulty.mjs');
writeFileSync(
  faultyWorker,
  `export function scoreFinger({ width }) {
    if (width === 1) process.exit(1);
    if (width === 2) new Uint8Array(2 ** 52);
    if (width === 3) return new Promise(() => setTimeout(() => { throw new Error('uncaught'); }));
    while (width === 4);
    return { ok: true, value: 1 };
  }`,
);

function poolOver(file: string, timeLimitMs?: number) {
  const pool = startImagingPool(pathToFileURL(file), timeLimitMs);
  onTestFinished(() => pool.close());
  return pool;
}

describe('the imaging pool', () => {
  it('gives the same answers as the main thread', async () => {
    // Inside the project, where the worker can find the addon.
    const outDir = mkdtempSync(join(root, 'build', 'worker-'));
    onTestFinished(() => rmSync(outDir, { recursive: true }));
    const output = { entryFileNames: '[name].js' };
    await build({
      root,
      configFile: false,
      logLevel: 'silent',
      build: { ssr: 'services/imaging/worker.ts', outDir, rolldownOptions: { output } },
    });

    const pool = poolOver(join(outDir, 'worker.js'));
    const finger = whorl(300, 300, 9);
    const request = { file: writePng(finger), position: 15, source: 'livescan', missing: [] } as const;
    expect(valueOf(await pool.prepareFlat(request))).toEqual(
      valueOf(await inProcessImaging.prepareFlat(request)),
    );
    const captured = { ...request, frame: { image: whorl(600, 600, 9), ppi: 500 } };
    expect(valueOf(await pool.prepareFrame(captured))).toEqual(
      valueOf(await inProcessImaging.prepareFrame(captured)),
    );
    expect(valueOf(await pool.warmUp())).not.toHaveLength(0);
    expect(await pool.scoreFinger(finger)).toEqual(await inProcessImaging.scoreFinger(finger));
  });

  it.each([
    ['exits', 1],
    ['cannot get memory', 2],
    ['throws with nobody listening', 3],
  ])('carries on after a worker %s', async (_, fault) => {
    const pool = poolOver(faultyWorker);
    for (let round = 0; round < 3; round++) {
      expect(errorOf(await pool.scoreFinger(blankImage(fault, 1))).code).toBe('image.processing-failed');
      expect(valueOf(await pool.scoreFinger(blankImage(9, 1)))).toBe(1);
    }
  });

  it('stops a job that hangs', async () => {
    expect(errorOf(await poolOver(faultyWorker, 300).scoreFinger(blankImage(4, 1))).code).toBe(
      'image.timed-out',
    );
  });

  it('answers with a problem when its worker file is missing, or once it is closed', async () => {
    expect((await poolOver(join(scratch, 'absent.mjs')).scoreFinger(blankImage(9, 1))).ok).toBe(false);
    const closed = poolOver(faultyWorker);
    await closed.close();
    expect((await closed.scoreFinger(blankImage(9, 1))).ok).toBe(false);
  });
});
