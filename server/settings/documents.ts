import { z } from 'zod';
import type { Editions } from '../../core/rules/profile.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';
import { DEFAULT_POLICY, policySchema } from '../../core/station/policy.ts';
import { digestOfTables } from '../../services/central/protocol/configuration.ts';
import { editionsSchema } from '../../services/tables/load.ts';
import { atomically, document, type Document } from '../database/documents.ts';

const EDITIONS = document('tables', editionsSchema, NO_UPDATES);

/** Kept apart, so that a station that is up to date costs no reading of the tables. */
export const TABLES_DIGEST = document('tables-digest', z.string(), digestOfTables(NO_UPDATES));

/** The system tables, for the server's own checks and for every station (ICD 2.4.1). */
export const TABLES: Document<Editions> = {
  read: EDITIONS.read,
  change: ({ db, keys }, change) =>
    atomically(db, async (within) => {
      const editions = await EDITIONS.change({ db: within, keys }, change);
      await TABLES_DIGEST.change({ db: within, keys }, () => digestOfTables(editions));
      return editions;
    }),
};

export const POLICY = document('policy', policySchema, DEFAULT_POLICY);

/** Whether the simulated RTID answers now. */
export const IS_SIMULATING = document('is-simulating', z.boolean(), false);

/** Whether it answers now, or ever has in production. Every screen must then say so. */
export const IS_TRIAL = document('is-trial', z.boolean(), false);
