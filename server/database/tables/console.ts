export interface ConsoleTables {}

export const CONSOLE_TABLES = ``;
