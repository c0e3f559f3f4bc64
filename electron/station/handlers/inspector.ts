import type { InspectorOperations } from '../../../core/contract/inspector.ts';
import type { Entries } from '../entry.ts';

export const INSPECTOR_ENTRIES: Entries<InspectorOperations> = {};
