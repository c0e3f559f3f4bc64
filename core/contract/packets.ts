import type { Case } from '../cases/case.ts';
import { namesOf } from './names.ts';

export interface PacketOperations {
  /** Numbers, validates and keeps the saved draft's packet. Asking twice gives one packet. */
  buildPacket(request: { caseId: string }): Case;
  readPacket(request: { caseId: string; tcn: string }): Uint8Array;
}

export const PACKET_OPERATIONS = namesOf<PacketOperations>({ buildPacket: true, readPacket: true });
