import { z } from 'zod';
import { changeSchema } from '../../../core/audit/changes.ts';
import { MODES } from '../../../core/station/modes.ts';

export const MAX_UPLOADED_ENTRIES = 500;

export const MAX_UPLOAD_BYTES = 4 * 1024 * 1024;

export const linkSchema = z.object({
  sequence: z.int().min(0).max(1e12),
  hash: z.string().regex(/^[\da-f]{64}$/),
});

/** Lenient, since one entry that was refused would hold back all that follow it. */
const entrySchema = linkSchema.extend({
  at: z.string(),
  action: z.string().regex(/^[a-z][a-z\d-]{0,59}$/),
  operator: z.object({ id: z.string(), name: z.string() }).optional(),
  mode: z.enum(MODES).optional(),
  caseId: z.string().optional(),
  tcn: z.string().optional(),
  details: z.record(z.string(), z.union([z.string(), z.number(), z.null()])).optional(),
  changes: z.array(changeSchema).optional(),
  refusal: z.string().optional(),
  isAltered: z.boolean().optional().describe('Its hash, which only the station can check, is wrong.'),
});

export type UploadedEntry = z.infer<typeof entrySchema>;

export const uploadSchema = z.object({
  after: linkSchema.describe(
    'The number that the server last gave, with the station’s own hash for it: zeros if it has no such entry.',
  ),
  entries: z.array(entrySchema).max(MAX_UPLOADED_ENTRIES).describe('Those that follow it, in rising order.'),
});

export type Upload = z.infer<typeof uploadSchema>;
