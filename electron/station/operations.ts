import type { Operations } from '../../core/host.ts';
import type { Entries } from './entry.ts';
import { CARD_ENTRIES } from './handlers/cards.ts';
import { CASE_ENTRIES } from './handlers/cases.ts';
import { DEVICE_ENTRIES } from './handlers/devices.ts';
import { IMAGE_ENTRIES } from './handlers/images.ts';
import { PACKET_ENTRIES } from './handlers/packets.ts';
import { SESSION_ENTRIES } from './handlers/session.ts';

export const OPERATION_TABLE: Entries<Operations> = {
  ...CARD_ENTRIES,
  ...CASE_ENTRIES,
  ...DEVICE_ENTRIES,
  ...IMAGE_ENTRIES,
  ...PACKET_ENTRIES,
  ...SESSION_ENTRIES,
};
