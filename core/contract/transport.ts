import { namesOf } from './names.ts';

export interface TransportOperations {}

export const TRANSPORT_OPERATIONS = namesOf<TransportOperations>({});
