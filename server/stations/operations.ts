export const STATION_OPERATIONS = {};
