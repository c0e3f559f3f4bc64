import { inProcessImaging } from './service.ts';

// The pool calls these by name.
export const { prepareFlat, scoreFinger } = inProcessImaging;
