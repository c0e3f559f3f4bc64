import type { Case } from '../cases/case.ts';
import type { Credentials } from '../station/accounts.ts';
import { namesOf } from './names.ts';

export interface PacketOperations {
  /**
   * Numbers, validates and keeps the saved draft's packet. Asking twice gives one packet.
   * After `access.needs-supervisor`, ask again with a supervisor's credentials.
   */
  buildPacket(request: { caseId: string; supervisor?: Credentials }): Case;
  readPacket(request: { caseId: string; tcn: string }): Uint8Array;
  /** The same, to be saved to a file. From then on the packet may have left, and a reply to it is accepted. */
  copyPacket(request: { caseId: string; tcn: string }): Uint8Array;
}

export const PACKET_OPERATIONS = namesOf<PacketOperations>({
  buildPacket: true,
  readPacket: true,
  copyPacket: true,
});
