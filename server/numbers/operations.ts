export const NUMBER_OPERATIONS = {};
