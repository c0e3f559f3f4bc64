import type { Case } from '../cases/case.ts';
import type { KnownFile } from '../cases/dialogue/known-file.ts';
import type { Found, Sought } from '../cases/dialogue/look-up.ts';
import type { Credentials } from '../station/accounts.ts';
import { operation } from './operation.ts';

export const PACKET_OPERATIONS = {
  /**
   * Numbers, validates and keeps the saved draft's packet. Asking twice gives one packet.
   * After `access.needs-supervisor`, ask again with a supervisor's credentials.
   * The purge of a whole file that is in doubt also takes its number, typed again.
   */
  buildPacket: operation<{ caseId: string; supervisor?: Credentials; retypedFileNumber?: string }, Case>(),
  /** Whose a file is, before it is amended or purged. `begunFrom` is the enrolment that the officer came from. */
  readKnownFile: operation<{ fileNumber: string; begunFrom?: string }, KnownFile>(),
  /** Asks the agency's server. Null in training, and at a station that has joined none. */
  lookUp: operation<Sought, Found | null>(),
  readPacket: operation<{ caseId: string; tcn: string }, Uint8Array>(),
  /** The same, to be saved to a file. From then on the packet may have left, and a reply to it is accepted. */
  copyPacket: operation<{ caseId: string; tcn: string }, Uint8Array>(),
};
