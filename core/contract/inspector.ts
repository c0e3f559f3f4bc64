import { namesOf } from './names.ts';

export interface InspectorOperations {}

export const INSPECTOR_OPERATIONS = namesOf<InspectorOperations>({});
