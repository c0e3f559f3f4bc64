import { describe, expect, it } from 'vitest';
import { isPlainly500Ppi } from '../../cli/ridge-glance.ts';
import { downsample } from '../../core/imaging/resample.ts';
import { draw, enlarge, whorl } from '../imaging/files.ts';
import { corpusNames, corpusPath, hasCorpus } from '../support/corpus.ts';
import { readGreyPng } from '../support/images.ts';

describe('a glance at the ridges', () => {
  it.each([8, 9, 11.5])('is sure of ridges %d pixels apart', (spacing) => {
    expect(isPlainly500Ppi(whorl(400, 400, spacing))).toBe(true);
  });

  it.each([3.5, 4, 4.5, 5, 5.5, 14, 18, 24, 36])('doubts ridges %d pixels apart', (spacing) => {
    expect(isPlainly500Ppi(whorl(400, 400, spacing))).toBe(false);
  });

  it('doubts a blank image and a tiny one', () => {
    expect(isPlainly500Ppi(draw(400, 400, () => 255))).toBe(false);
    expect(isPlainly500Ppi(whorl(30, 30, 9))).toBe(false);
  });
});

describe.skipIf(!hasCorpus)('a glance at a real flat', () => {
  it.each(corpusNames('slaps', '.png'))('is sure of %s, but not at half or twice its size', (name) => {
    const flat = readGreyPng(corpusPath('slaps', name));
    const halved = downsample(flat, { width: flat.width >> 1, height: flat.height >> 1 });
    expect([halved, flat, enlarge(flat)].map(isPlainly500Ppi)).toEqual([false, true, false]);
  });
});
