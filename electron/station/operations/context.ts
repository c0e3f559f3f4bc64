import type { HostEvent } from '../../../core/host.ts';
import type { Language } from '../../../core/language.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import type { AgencyProfile } from '../../../core/station/agencies.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { Settings } from '../../../core/station/settings.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import type { Turns } from '../../../services/disk/turns.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import type { Devices } from '../../devices/hub.ts';
import type { IdleWatch } from '../access/idle.ts';
import type { EarlierPrints } from '../flats/earlier-prints.ts';
import type { FaultLog } from '../jobs/fault-log.ts';
import type { PostOffice } from '../outbox/outbox.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import type { CaseIndex, CaseStore } from '../vault/case-store.ts';
import type { DecodeStored, DecodeWsq } from '../vault/decoded-images.ts';
import type { Owners } from '../vault/owners.ts';
import type { Posting } from './open-mode.ts';

/** What a station needs from the machine. services.ts wires the real ones. */
export interface Services {
  readonly imaging: ImagingService;
  readonly devices: Devices;
  readonly decodeWsq: DecodeWsq;
  /** Undefined where a mode has none, and its packets go by hand. */
  readonly openTransport: (mode: Mode, vault: SealedFolder) => Promise<Transport | undefined>;
  readonly now: () => Date;
  readonly freeBytes: (folder: string) => Promise<number>;
  /** For a new station's passwords: see keyring.ts. */
  readonly passwordCost: number;
}

/** All that signing in opens. Signing out or locking drops it: only the post office stays, with the key to its mode's vault. */
export interface Shift {
  readonly mode: Mode;
  operator: Operator;
  agency: AgencyProfile;
  readonly dataKey: Uint8Array;
  readonly vault: SealedFolder;
  /** Those of every agency. rights.ts says which are the operator's. */
  readonly cases: CaseStore;
  readonly owners: Owners;
  readonly attachments: AttachmentStore;
  readonly decodeStored: DecodeStored;
  readonly earlierPrints: EarlierPrints;
  readonly post: PostOffice;
  readonly stationId: string;
  settings: Settings;
  testDestination?: string;
}

/** What every handler is given. */
export interface Context extends Services {
  readonly dataDir: string;
  readonly caseIndexes: Readonly<Record<Mode, CaseIndex>>;
  readonly postings: Map<Mode, Posting>;
  /** Keyed by case id. */
  readonly turns: Turns;
  readonly log: FaultLog;
  /** Sends an event to the page. */
  readonly tell: (event: HostEvent) => void;
  readonly idle: IdleWatch;
  /** Ends the shift, closes the post offices, and reads the folder again, after a restore. */
  readonly reopen: () => Promise<void>;
  shift?: Shift;
  /** Whose shift the lock has ended. */
  locked?: { readonly username: string; readonly mode: Mode; readonly language: Language };
}
