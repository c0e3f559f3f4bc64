import type { Editions } from '../rules/profile.ts';
import type { Difference } from '../rules/tables/differences.ts';
import { operation } from './operation.ts';

/** Fifty times the size of the ICD's tables. */
export const MAX_TABLES_MEGABYTES = 1;
export const MAX_TABLES_BYTES = MAX_TABLES_MEGABYTES * 1e6;

export interface TablesPreview {
  readonly version: string;
  /** From the version in force. */
  readonly differences: readonly Difference[];
}

export const TABLE_OPERATIONS = {
  readTables: operation<void, Editions>(),
  /** The tables in force, as CSV. */
  exportTables: operation<void, Uint8Array>(),
  previewTables: operation<{ file: Uint8Array }, TablesPreview>(),
  installTables: operation<{ file: Uint8Array }, Editions>(),
  /** Puts a version that the station already has back in force. */
  switchTables: operation<{ version: string }, Editions>(),
};
