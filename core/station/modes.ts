/** Each has its own vault and control numbers. `test` is for the RCMP's test server (ICD 2.3.1 and 2.7). */
export const MODES = ['production', 'test', 'training'] as const;
export type Mode = (typeof MODES)[number];
