import * as jobs from './worker.ts';

/** The host's image work. `startImagingPool` gives one that stays off the main thread. */
export type ImagingService = typeof jobs & { readonly close: () => Promise<void> };

/** Works on the caller's thread: for the command and for tests. */
export const inProcessImaging: ImagingService = { ...jobs, close: () => Promise.resolve() };
