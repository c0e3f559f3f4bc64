import { z } from 'zod';
import type { INSPECTOR_OPERATIONS } from '../../../../core/contract/inspector.ts';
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

/** The file is the operator's own and none of the station's data, so nothing is audited. */
export const INSPECTOR_ENTRIES: Entries<typeof INSPECTOR_OPERATIONS> = {
  decodePicture: {
    access: 'operator',
    outOfTurn: true,
    request: aPicture,
    audit: 'none',
    handle: ({ imaging }, _session, picture) => imaging.decodePicture(picture),
  },
  pictureAsFlat: {
    access: 'enrol',
    outOfTurn: true,
    request: aPicture,
    audit: 'none',
    handle: ({ imaging }, _session, picture) => imaging.pictureAsFlat(picture),
  },
};
