import type { Difference } from '../rules/tables/differences.ts';
import type { Editions } from '../rules/tables/editions.ts';
import { namesOf } from './operation.ts';

/** Fifty times the size of the ICD's tables. */
export const MAX_TABLES_MEGABYTES = 1;
export const MAX_TABLES_BYTES = MAX_TABLES_MEGABYTES * 1e6;

export interface TablesPreview {
  readonly version: string;
  /** From the version in force. */
  readonly differences: readonly Difference[];
}

export interface TableOperations {
  readTables(): Editions;
  /** The tables in force, as CSV. */
  exportTables(): Uint8Array;
  previewTables(request: { file: Uint8Array }): TablesPreview;
  installTables(request: { file: Uint8Array }): Editions;
  /** Puts a version that the station already has back in force. */
  switchTables(request: { version: string }): Editions;
}

export const TABLE_OPERATIONS = namesOf<TableOperations>({
  readTables: true,
  exportTables: true,
  previewTables: true,
  installTables: true,
  switchTables: true,
});
