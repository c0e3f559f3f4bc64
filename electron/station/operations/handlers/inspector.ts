import { z } from 'zod';
import type { InspectorOperations } from '../../../../core/contract/inspector.ts';
import { CODINGS } from '../../../../core/inspection/picture.ts';
import type { Entries } from '../entry.ts';

const measure = z.number().min(0);
const aPicture = z.object({
  data: z.instanceof(Uint8Array),
  coding: z.enum(CODINGS),
  width: z.int().min(0),
  height: z.int().min(0),
  depth: measure,
  ppi: z.object({ x: measure, y: measure }).optional(),
});

export const INSPECTOR_ENTRIES: Entries<InspectorOperations> = {
  decodePicture: {
    access: 'operator',
    outOfTurn: true,
    request: aPicture,
    handle: ({ imaging }, _shift, picture) => imaging.decodePicture(picture),
  },
  pictureAsFlat: {
    access: 'enrol',
    outOfTurn: true,
    request: aPicture,
    handle: ({ imaging }, _shift, picture) => imaging.pictureAsFlat(picture),
  },
};
