export interface NumberTables {}

export const NUMBER_TABLES = ``;
