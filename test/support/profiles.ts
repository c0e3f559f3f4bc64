import { rcmpWith } from '../../core/profiles/rcmp/profile.ts';
import { NO_UPDATES } from '../../core/rules/tables/editions.ts';

/** With the tables that the ICD prints. */
export const rcmp = rcmpWith(NO_UPDATES);
