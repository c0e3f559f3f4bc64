// What stations and the central server say to each other. The server's OpenAPI document is made from these schemas.

import { z } from 'zod';
import { SIGN_IN_MODES } from '../../../core/contract/session.ts';
import { problemSchema } from '../../../core/problem-schema.ts';

/** Training never reaches the server. */
export type LinkMode = (typeof SIGN_IN_MODES)[number];

export const modeSchema = z.enum(SIGN_IN_MODES);

export const modeQuery = z.object({ mode: modeSchema.default('production') });

export { problemSchema };

/** `message` is in the language of the request's Accept-Language. */
export const errorSchema = problemSchema.extend({ message: z.string() });
