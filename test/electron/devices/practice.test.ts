import { describe, expect, it, vi } from 'vitest';
import { takeFlat } from '../../../core/cases/editing/attempts.ts';
import type { Practice } from '../../../core/devices/practice.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { ok, problem } from '../../../core/result.ts';
import { createPracticeDriver } from '../../../electron/devices/practice/driver.ts';
import { inProcessImaging, type ImagingService } from '../../../services/imaging/service.ts';
import { valueOf } from '../../support/results.ts';
import { draftOf } from '../station/harness.ts';
import { rig } from './rig.ts';

/** A practice scanner of its own, whose count of landings starts at zero. Only it uses `jobs`. */
async function enrolling(practice: Practice, jobs: Partial<ImagingService>) {
  const driver = createPracticeDriver({ ...inProcessImaging, ...jobs });
  const plugged = valueOf(await driver.discover()).map((scanner) => ({
    ...scanner,
    info: { ...scanner.info, id: 'fresh' },
  }));
  const { host, caseId, begin } = await rig({ plugged });
  let draft = draftOf('Essai');
  return async (position: FlatPosition) => {
    const flat = valueOf(await begin({ position, practice }).flat);
    draft = takeFlat(flat, [])(draft);
    valueOf(await host.saveDraft({ caseId, draft }));
    return flat;
  };
}

describe('a good hand at the practice scanner', { timeout: 120_000 }, () => {
  it('lands again when one of its fingers happens to match one of the other hand', async () => {
    const compareFingers = vi.fn<ImagingService['compareFingers']>(inProcessImaging.compareFingers);
    const take = await enrolling({ person: 3049, act: 'good' }, { compareFingers });
    for (const position of [15, 13, 14] as const)
      expect(await take(position)).toMatchObject({ lookalikes: [], doubts: [], notices: [] });
    // Otherwise this person no longer has the chance likeness, and the test needs another.
    expect(compareFingers).toHaveResolvedWith(ok([{ finger: 8, imageId: '13', other: 3 }]));
  });

  it('is given as it is after four doubted landings', async () => {
    const prepareFrame = vi.fn<ImagingService['prepareFrame']>(({ frame: { image } }) =>
      Promise.resolve(
        ok({
          wsq: new Uint8Array(),
          image,
          boxes: [],
          notices: [],
          doubts: [problem('check.swapped-thumbs')],
        }),
      ),
    );
    const take = await enrolling({ person: 1, act: 'good' }, { prepareFrame });
    expect((await take(15)).boxes).toHaveLength(2);
    expect(prepareFrame).toHaveBeenCalledTimes(4);
  });
});
