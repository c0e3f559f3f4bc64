import { z } from 'zod';

/** An earlier enrolment that holds a flat's prints too. */
export const earlierEnrolmentSchema = z.object({ caseId: z.uuid() });
