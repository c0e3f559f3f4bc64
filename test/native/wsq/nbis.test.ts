import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { blankImage } from '../../../core/imaging/image.ts';
import { decodeWsq } from '../../../native/wsq.ts';
import { hasPeer, runPeer } from '../../bench/suite.ts';
import { valueOf } from '../../support/results.ts';
import { compare, encoded, whorl } from './support.ts';

describe.skipIf(!hasPeer)('NBIS’s dwsq', () => {
  it.each([
    ['a print of odd size', whorl(517, 403)],
    ['a small print on a wide platen', whorl(1600, 1500, 60)],
    ['a blank image', blankImage(400, 300)],
  ])('reads our file of %s as we do', async (_, image) => {
    const folder = mkdtempSync(join(tmpdir(), 'efcd-wsq-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const bytes = await encoded(image, { ratio: 15 });
    writeFileSync(join(folder, 'print.wsq'), bytes);
    runPeer('dwsq', ['raw', 'print.wsq', '-raw_out'], folder);

    const { shareEqual, worst } = compare(
      valueOf(await decodeWsq(bytes)).pixels,
      readFileSync(join(folder, 'print.raw')),
    );
    expect(shareEqual).toBeGreaterThanOrEqual(0.999);
    expect(worst).toBeLessThanOrEqual(1);
    expect(readFileSync(join(folder, 'print.ncm'), 'utf8')).toContain('PPI 500');
  });
});
