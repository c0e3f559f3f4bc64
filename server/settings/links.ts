import { z } from 'zod';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { configurationSchema, UNCONFIGURED } from '../../services/transport/stored-settings.ts';
import { document, type Document } from '../database/documents.ts';

const linkSchema = configurationSchema.extend({ isPaused: z.boolean() });

/** How a mode's packets reach the RCMP. */
export const linkOf = (mode: LinkMode): Document<z.infer<typeof linkSchema>> =>
  document(`link/${mode}`, linkSchema, { ...UNCONFIGURED, isPaused: false });
