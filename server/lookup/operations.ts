export const LOOKUP_OPERATIONS = {};
