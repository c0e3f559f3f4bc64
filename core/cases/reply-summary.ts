import { z } from 'zod';
import { identitySchema } from './identity.ts';

/** One occurrence of 2.8953. */
const searchSchema = z.object({
  /** Table 2.8953A, in two digits. */
  fileType: z.string(),
  /** Table 2.8953B. */
  result: z.string(),
  fileNumber: z.string(),
  /** Whom that file is about. */
  identity: identitySchema,
});

/** What a reply means for its case. The reply itself is kept whole. */
export const replySummarySchema = z.object({
  /** 1.004 */
  type: z.string(),
  /** 2.875 is N: it speaks of a foreign search, not of the RCMP's own (ICD 2.2.5). */
  isForeign: z.boolean(),
  /** 2.8060 */
  errors: z.array(z.object({ code: z.string(), message: z.string() })),
  /** 2.8955, or for an SRE the gravest result in 2.8953: I, then U, then N. */
  result: z.string().optional(),
  /** Of the RCMP's SRE. Absent only if 0.1.0 stored the reply, and it can no longer be read. */
  searches: z.array(searchSchema).optional(),
  /** 2.8071 and 2.827, of the RCMP's SRE. */
  action: z.string().optional(),
  narrative: z.string().optional(),
  /** 0.1.0 did not show this reply's match. A review among this many of the case's events knew nothing of it. */
  hiddenForEvents: z.int().optional(),
  /** The immigration file number. */
  fileNumber: z.string().optional(),
  /** 2.8971, as CCYYMMDD. */
  retentionEnd: z.string().optional(),
});

export type ReplySummary = z.infer<typeof replySummarySchema>;
export type Search = z.infer<typeof searchSchema>;
