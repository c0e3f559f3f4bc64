import { z } from 'zod';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { editionsSchema } from '../../services/tables/load.ts';
import { document } from '../database/documents.ts';

/** The system tables, for the server's own checks and for every station (ICD 2.4.1). */
export const TABLES = document('tables', editionsSchema, NO_UPDATES);

/** Whether the simulated RTID answers. Every screen must then say so. */
export const IS_TRIAL = document('is-trial', z.boolean(), false);
