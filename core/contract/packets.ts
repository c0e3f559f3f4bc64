import type { Case } from '../cases/case.ts';
import type { KnownFile } from '../cases/dialogue/known-file.ts';
import type { Credentials } from '../station/accounts.ts';
import { namesOf } from './operation.ts';

export interface PacketOperations {
  /**
   * Numbers, validates and keeps the saved draft's packet. Asking twice gives one packet.
   * After `access.needs-supervisor`, ask again with a supervisor's credentials.
   * The purge of a whole file that is in doubt also takes its number, typed again.
   */
  buildPacket(request: { caseId: string; supervisor?: Credentials; retypedFileNumber?: string }): Case;
  /** Whose a file is, before it is amended or purged. `begunFrom` is the enrolment that the officer came from. */
  readKnownFile(request: { fileNumber: string; begunFrom?: string }): KnownFile;
  readPacket(request: { caseId: string; tcn: string }): Uint8Array;
  /** The same, to be saved to a file. From then on the packet may have left, and a reply to it is accepted. */
  copyPacket(request: { caseId: string; tcn: string }): Uint8Array;
}

export const PACKET_OPERATIONS = namesOf<PacketOperations>({
  buildPacket: true,
  readKnownFile: true,
  readPacket: true,
  copyPacket: true,
});
