import { describe, expect, it } from 'vitest';
import { slotFor } from '../../../../core/cases/request.ts';
import { blankImage } from '../../../../core/imaging/image.ts';
import { encodeWsq } from '../../../../native/wsq.ts';
import { preparePartnerImage } from '../../../../services/imaging/partner-image.ts';
import { holdNumbersAfterRestore } from '../../../../services/numbers/after-restore.ts';
import { setHold } from '../../../../services/numbers/hold.ts';
import { takeSerial } from '../../../../services/numbers/serials.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { codeOf } from '../access/staff.ts';
import { print, thumbs } from './liaison.ts';

describe('an image for a partner', () => {
  const slot = slotFor('interpol', 'CPS', 4)!;
  const prepare = (file: Uint8Array, changes = {}) =>
    preparePartnerImage({ file, slot: { ...slot, ...changes }, position: 1, impression: 0 });

  it('keeps a WSQ of up to 15:1, and compresses any other again', async () => {
    const fine = valueOf(await encodeWsq(thumbs, { ratio: 10 }));
    expect(valueOf(await prepare(fine)).data).toBe(fine);
    const { data } = valueOf(await prepare(valueOf(await encodeWsq(thumbs, { ratio: 20 }))));
    expect(thumbs.pixels.length / data.length).toBeLessThanOrEqual(15);
  });

  it('has minutiae only where its slot needs them', async () => {
    expect(valueOf(await prepare(print)).minutiae).toBeUndefined();
    expect(valueOf(await prepare(print, { needsMinutiae: true })).minutiae!.length).toBeGreaterThan(10);
  });

  it('is refused if it is blank', async () => {
    expect(codeOf(await prepare(greyPng(blankImage(400, 400))))).toBe('image.blank');
  });
});

describe('a serial', () => {
  const now = new Date();

  it('is never given twice, and each mode has its own', async () => {
    const folder = scratchFolder();
    const taken = await Promise.all([1, 2, 3, 4].map(() => takeSerial(folder)));
    expect(new Set(taken.map(valueOf))).toEqual(new Set([1, 2, 3, 4]));
    expect(valueOf(await takeSerial(folder, 'test'))).toBe(1);
  });

  it('waits after a restore and then leaps, even if the backup had none', async () => {
    const folder = scratchFolder();
    valueOf(await holdNumbersAfterRestore(folder, { backupAt: now, now }));
    expect(codeOf(await takeSerial(folder))).toBe('numbers.held');
    valueOf(await setHold(folder, undefined));
    expect(valueOf(await takeSerial(folder))).toBeGreaterThan(1000);
  });
});
