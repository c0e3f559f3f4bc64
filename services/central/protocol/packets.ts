import { z } from 'zod';
import { errorSchema, modeQuery, problemSchema } from './common.ts';

export const MAX_WAIT_SECONDS = 60;

/** Many times a full enrolment, and small enough for a bounce that quotes it to be read. */
export const MAX_PACKET_BYTES = 10_000_000;

export const tcnParams = z.object({ tcn: z.string() });

export const idParams = z.object({ id: z.string() });

export const waitQuery = modeQuery.extend({
  wait: z.coerce
    .number()
    .min(0)
    .default(0)
    .describe(`Seconds. More than ${MAX_WAIT_SECONDS} counts as that.`),
});

/** What has become of a packet since the server took it. */
export const noticeSchema = z.object({
  id: z.string(),
  tcn: z.string(),
  at: z.iso.datetime(),
  /** `unknown`: the link to the RCMP broke mid-send. `bounced`: it did not get there, and is no longer held. */
  kind: z.enum(['sent', 'unknown', 'bounced', 'recalled']),
  reason: problemSchema.optional(),
});

export type Notice = z.infer<typeof noticeSchema>;

export const repliesSchema = z.object({ replies: z.array(z.object({ id: z.string(), tcr: z.string() })) });

/** Each list is oldest first. */
export const inboxSchema = repliesSchema.extend({ notices: z.array(noticeSchema) });

/** Naming the notice that prompted it makes a repeat of this request harmless. */
export const resendSchema = z.object({
  noticeId: z.string().max(40).describe('Empty if there has been none'),
});

const findingSchema = errorSchema.extend({
  severity: z.enum(['error', 'warning']),
  tag: z.string().describe('Empty if the packet cannot be read'),
  mnemonic: z.string().optional(),
  occurrence: z.int().optional(),
  item: z.int().optional(),
  position: z.int().optional(),
  finger: z.int().optional(),
});

export const invalidSchema = errorSchema.extend({ findings: z.array(findingSchema) });
