import { DIALOGS_NAME, type Dialogs } from '../../../core/dialogs.ts';

/** Undefined in a browser. */
export const systemDialogs = (globalThis as { [DIALOGS_NAME]?: Dialogs })[DIALOGS_NAME];
