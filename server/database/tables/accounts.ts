export interface AccountTables {}

export const ACCOUNT_TABLES = ``;
