import type { TransportOperations } from '../../../core/contract/transport.ts';
import type { Entries } from '../entry.ts';

export const TRANSPORT_ENTRIES: Entries<TransportOperations> = {};
