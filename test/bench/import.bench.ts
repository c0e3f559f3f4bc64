import { synthesiseFlat } from '../../core/imaging/synthetic/flat.ts';
import { readImage } from '../../services/imaging/formats/read-image.ts';
import { writePng } from '../../services/imaging/formats/write-image.ts';
import { prepareFlat } from '../../services/imaging/prepare-flat.ts';
import { to500Ppi } from '../../services/imaging/standardise.ts';
import { enlarge } from '../services/imaging/files.ts';
import { valueOf } from '../support/results.ts';
import { medianTime, type Suite } from './suite.ts';

export const measure: Suite = async () => {
  const { image } = synthesiseFlat({ person: 1, position: 13 });
  const file = writePng(image);
  const doubled = enlarge(image);
  const request = { file, position: 13, source: 'livescan', missing: [] } as const;
  return [
    { stage: 'Read a PNG flat', ours: await medianTime(async () => valueOf(await readImage(file))) },
    { stage: 'Infer its resolution', ours: await medianTime(() => valueOf(to500Ppi(image, undefined))) },
    {
      stage: 'Reduce a flat from 1000 ppi',
      ours: await medianTime(() => valueOf(to500Ppi(doubled, { x: 1000, y: 1000 }))),
    },
    {
      stage: 'PNG to a scored WSQ flat',
      ours: await medianTime(async () => valueOf(await prepareFlat(request))),
    },
  ];
};
