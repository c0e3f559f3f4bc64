import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadAddon } from '../../../native/addon.ts';
import { decodeWsq } from '../../../native/wsq.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { addonPath, compare, encoded, portable, whorl } from './support.ts';

describe('loading the addon', () => {
  it('takes the portable path when told to', () => {
    expect(portable.simd).toBe('portable');
  });

  it('names the package’s folder when the addon is missing or broken', () => {
    const folder = mkdtempSync(join(tmpdir(), 'efcd-addon-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{}');
    const bundle = pathToFileURL(join(folder, 'dist/node/cli.js')).href;
    expect(errorOf(loadAddon(bundle))).toEqual({ code: 'wsq.addon-missing', params: { folder } });

    mkdirSync(join(folder, 'build/Release'), { recursive: true });
    writeFileSync(join(folder, 'build/Release/efcd.node'), 'not a library');
    expect(errorOf(loadAddon(bundle))).toMatchObject({ code: 'wsq.addon-unloadable', params: { folder } });
  });
});

describe('working off the main thread', () => {
  it('gives the same results at once as in turn', async () => {
    const images = Array.from({ length: 16 }, (_, i) => whorl(200 + 7 * i, 300 - 5 * i));
    const roundTrip = async (image: (typeof images)[number]) =>
      valueOf(await decodeWsq(await encoded(image, { ratio: 15 }))).pixels;
    const atOnce = await Promise.all(images.map(roundTrip));
    for (const [i, image] of images.entries())
      expect(compare(atOnce[i]!, await roundTrip(image)).worst).toBe(0);
  });

  it('lets the caller reuse its pixels at once', async () => {
    const image = whorl(600, 600);
    const expected = await encoded(image);
    const pending = encoded(image);
    image.pixels.fill(0);
    expect(compare(await pending, expected).worst).toBe(0);
  });

  it('works in a worker, and survives one that is terminated while busy', async () => {
    const image = whorl(600, 600);
    const script = `
      const { parentPort, workerData } = require('node:worker_threads');
      const encode = () => require(workerData.addonPath).encodeWsq(workerData.image, { bitrate: 2.25 }, 500);
      encode().then((result) => {
        for (let i = 0; i < 50; i++) encode();
        parentPort.postMessage(result);
      });`;
    const worker = new Worker(script, { eval: true, workerData: { addonPath, image } });
    const [result] = await once(worker, 'message');
    await worker.terminate();
    expect(compare(result.value, await encoded(image)).worst).toBe(0);
  });
});
