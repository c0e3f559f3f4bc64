import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import type { Flat } from '../../../../core/cases/draft.ts';
import type { FlatPosition } from '../../../../core/fingers/positions.ts';
import { isPracticeImage, markAsPractice } from '../../../../core/imaging/practice-mark.ts';
import { fail } from '../../../../core/result.ts';
import { decodeWsq, encodeWsq } from '../../../../native/wsq.ts';
import { prepareFlat } from '../../../../services/imaging/prepare-flat.ts';
import { inProcessImaging, type ImagingService } from '../../../../services/imaging/service.ts';
import { workspace } from '../../../cli/efcd.ts';
import { WRONG_HAND } from '../../../core/imaging/checks/flats.ts';
import { onSheet } from '../../../core/imaging/segmentation/variations.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { draftOf, signedIn } from '../harness.ts';

const rightHand = (attempt: number) => synthesiseFlat({ person: 1, position: 13, attempt });
const first = greyPng(rightHand(0).image);
const again = greyPng(rightHand(1).image);
const options = { position: 13, source: 'livescan', missing: [] } as const;

async function enrolling(jobs: Partial<ImagingService> = {}) {
  const { host, caseId } = await signedIn({ imaging: { ...inProcessImaging, ...jobs } });
  const take = (position: FlatPosition, file: Uint8Array) =>
    host.importFlat({ ...options, caseId, position, file });
  const save = async (flat: Flat, list: 'flats' | 'setAside' = 'flats') => {
    const draft = { ...draftOf('Essai'), [list]: [{ ...flat, marks: [], attempt: 1, confirmed: [] }] };
    valueOf(await host.saveDraft({ caseId, draft }));
  };
  return { host, take, save };
}

describe('the same finger in two flats', { timeout: 180_000 }, () => {
  it('is found in an attempt that was set aside, whose templates are taken once', async () => {
    const takeTemplates = vi.fn<ImagingService['takeTemplates']>(inProcessImaging.takeTemplates);
    const { take, save } = await enrolling({ takeTemplates });
    const right = valueOf(await take(13, first));
    await save(right, 'setAside');
    expect(valueOf(await take(13, again)).lookalikes).toEqual([]);

    const left = valueOf(await take(14, again));
    expect(left.doubts).toEqual([WRONG_HAND]);
    expect(left.lookalikes).toMatchObject([{ imageId: right.imageId }]);
    // From left to right, 10 to 7 lie where 2 to 5 did.
    expect(left.lookalikes[0]!.finger + left.lookalikes[0]!.other).toBe(12);

    const thumbs = valueOf(await take(15, greyPng(synthesiseFlat({ person: 1, position: 15 }).image)));
    expect(thumbs).toMatchObject({ lookalikes: [], doubts: [], notices: right.notices });
    // They were taken when the flat was kept, and so never from the vault.
    expect(takeTemplates).not.toHaveBeenCalled();
  });

  it.each([
    { how: 'fails', job: () => Promise.resolve(fail('image.timed-out')) },
    { how: 'throws', job: () => Promise.reject(new Error('gone')) },
  ])('keeps the capture, with a notice, when the comparison $how', async ({ job }) => {
    const { take, save } = await enrolling({ takeTemplates: job, takeFingerTemplate: job });
    await save(valueOf(await take(13, first)));
    expect(valueOf(await take(14, again)).doubts).toContainEqual({ code: 'check.not-compared' });
  });
});

describe('a practice image', { timeout: 180_000 }, async () => {
  const plain = valueOf(await prepareFlat({ ...options, file: first })).wsq;
  const marked = valueOf(await prepareFlat({ ...options, file: first, practice: true })).wsq;

  it('differs from any other only by its mark', async () => {
    expect([plain, marked].map(isPracticeImage)).toEqual([false, true]);
    expect(Buffer.compare(markAsPractice(marked), marked)).toBe(0);
    const { pixels, ...header } = valueOf(await decodeWsq(plain));
    const decoded = valueOf(await decodeWsq(marked));
    expect(decoded).toMatchObject(header);
    expect(Buffer.compare(decoded.pixels, pixels)).toBe(0);
  });

  it.skipIf(!process.env.NBIS_BIN)('is read by NBIS’s dwsq', () => {
    const folder = workspace();
    const [a, b] = [plain, marked].map((wsq, i) => {
      folder.write(`${i}.wsq`, wsq);
      execFileSync(join(process.env.NBIS_BIN!, 'dwsq'), ['raw', folder.path(`${i}.wsq`), '-raw_out']);
      return folder.read(`${i}.raw`);
    });
    expect(a!.equals(b!)).toBe(true);
  });

  it('is refused in production, even when it would be compressed again, and taken in training', async () => {
    const sheet = onSheet({ ...options, ...rightHand(0), name: '' }, 1800, 1700, 100, 100).image;
    const large = markAsPractice(valueOf(await encodeWsq(sheet, { ratio: 15 })));
    const { host, take } = await enrolling();
    for (const file of [marked, large])
      expect(errorOf(await take(13, file))).toEqual({ code: 'check.practice-image' });

    valueOf(await host.signOut());
    valueOf(await host.startTraining({ language: 'en' }));
    expect(valueOf(await take(13, large)).notices).toContainEqual({ code: 'image.recompressed' });
  });

  it('is refused by the command, which also reports doubts as warnings', async () => {
    const folder = workspace();
    const images = [
      { position: 13, file: 'practice.wsq' },
      { position: 14, file: 'right.wsq' },
    ];
    folder.write('practice.wsq', marked);
    folder.write('right.wsq', plain);
    folder.write('request.json', JSON.stringify({ type: 'IMM', fields: {}, images }));
    const { status, stderr } = await folder.run('build', 'request.json', '-o', 'out.nist');
    expect(status).toBe(1);
    expect(stderr).toMatch(/practice\.wsq.*practice image/);
    expect(stderr).toMatch(/right\.wsq.*other hand/);
    expect((await folder.run('segment', 'right.wsq', '--position', '14')).stderr).toMatch(/other hand/);
  });
});
