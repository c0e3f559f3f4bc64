import { z } from 'zod';
import { soughtSchema } from '../../../core/cases/dialogue/look-up.ts';

export const lookUpSchema = soughtSchema.extend({
  operator: z
    .object({ id: z.string().max(100), name: z.string().min(1).max(1000) })
    .describe('Who is asking'),
  agency: z.string().max(20).describe('The operator’s, which must be the station’s'),
});
