import { z } from 'zod';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { stopsSchema } from '../../services/transport/mail/sign-in-stop.ts';
import { configurationSchema, UNCONFIGURED } from '../../services/transport/stored-settings.ts';
import { document, type Document } from '../database/documents.ts';

const linkSchema = configurationSchema.extend({
  isPaused: z.boolean(),
  /** Here, as this is read for each packet anyway. */
  stops: stopsSchema.optional(),
  /** How many times the stops have been lifted, by a save or on request. */
  retries: z.int().optional(),
});

/** How a mode's packets reach the RCMP. */
export const linkOf = (mode: LinkMode): Document<z.infer<typeof linkSchema>> =>
  document(`link/${mode}`, linkSchema, { ...UNCONFIGURED, isPaused: false });
