import type { Editions, Edition, UpdatableTable } from '../../rules/profile.ts';
import { tableIn } from '../../rules/tables/editions.ts';
import { CANADA, COUNTRIES, OTHER_COUNTRY, UNITED_STATES, UNKNOWN_COUNTRY } from './countries.ts';
import { PROVINCES, STATES } from './regions.ts';
import * as tables from './tables.ts';

export interface Updatable {
  readonly table: UpdatableTable;
  /** Codes that a rule or a screen depends on. */
  readonly needed?: readonly string[];
  /** Codes that the RCMP lists, but not for temporary-resident work. */
  readonly barred?: readonly string[];
}

/** The other tables, such as finger positions, decide what the program does, and change only with it. */
export const UPDATABLE: readonly Updatable[] = [
  { table: tables.SEXES, needed: ['M', 'F', 'U'] },
  { table: tables.HAIR_COLOURS },
  { table: tables.EYE_COLOURS },
  { table: tables.RACES },
  { table: tables.OVERRIDE_REASONS, needed: ['99'] },
  { table: tables.FILES_SEARCHED, needed: ['01', '02', '03', '04'] },
  { table: tables.AFIS_FILE_TYPES, needed: [tables.TEMPORARY_RESIDENT_FILE] },
  { table: PROVINCES },
  { table: STATES, barred: ['74'] },
  { table: COUNTRIES, needed: [CANADA, UNITED_STATES, OTHER_COUNTRY, UNKNOWN_COUNTRY], barred: ['997'] },
];

export function editionInForce(editions: Editions): Edition {
  return { version: editions.inForce, tables: UPDATABLE.map(({ table }) => tableIn(editions, table)) };
}
