// The other enrolments on this station in which a flat's prints were found. Whether that is a doubt is judged
// from the draft as it stands, since the name may be typed or changed after the prints are taken.

import { z } from 'zod';
import { identitySchema } from './identity.ts';

export const MAX_EARLIER = 20;

const holderSchema = z.object({
  /** With its amendments. Absent if the case cannot be read. */
  identity: identitySchema.optional(),
  /** Absent until its packet is built. */
  dcn: z.string().optional(),
});

export const earlierEnrolmentSchema = z.object({
  caseId: z.uuid(),
  /** Its flat that holds the prints. */
  imageId: z.uuid(),
  /**
   * Who that case is about. It is never stored, so that no name outlives its own case: the host adds it to a
   * draft that it hands out, for as long as the other enrolment stands.
   */
  holder: holderSchema.optional(),
});

export type EarlierEnrolment = z.infer<typeof earlierEnrolmentSchema>;
export type Holder = z.infer<typeof holderSchema>;
