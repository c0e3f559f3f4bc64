export const SETTING_OPERATIONS = {};
