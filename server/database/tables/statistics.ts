export interface StatisticTables {}

export const STATISTIC_TABLES = ``;
