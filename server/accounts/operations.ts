export const ACCOUNT_OPERATIONS = {};
