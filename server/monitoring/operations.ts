export const MONITORING_OPERATIONS = {};
