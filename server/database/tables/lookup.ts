export interface LookupTables {}

export const LOOKUP_TABLES = ``;
