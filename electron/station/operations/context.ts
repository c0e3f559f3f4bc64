import type { HostEvent } from '../../../core/host.ts';
import type { Language } from '../../../core/language.ts';
import type { Operator } from '../../../core/station/accounts.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { Settings } from '../../../core/station/settings.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import type { StandardImage } from '../../../services/imaging/standardise.ts';
import type { Devices } from '../../devices/hub.ts';
import type { IdleWatch } from '../access/idle.ts';
import type { Login } from '../access/station-data.ts';
import type { StationAudit } from '../audit/audit-log.ts';
import type { Sync } from '../central/sync.ts';
import type { EarlierPrints } from '../flats/earlier-prints.ts';
import type { LongTask } from '../jobs/long-task.ts';
import type { ModeStore } from '../outbox/mode-store.ts';
import type { OpenTransport } from '../outbox/open-transport.ts';
import type { Outbox } from '../outbox/outbox.ts';
import type { Upkeep } from '../upkeep/upkeep.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import type { DecodeStored, DecodeWsq } from '../vault/decoded-images.ts';
import type { EnrolmentList } from '../vault/enrolment-list.ts';
import type { LinkedCases } from '../vault/linked-cases.ts';
import type { Owners } from '../vault/owners.ts';

/** What a station needs from the machine. services.ts wires the real ones. */
export interface Services {
  readonly imaging: ImagingService;
  readonly devices: Devices;
  readonly decodeWsq: DecodeWsq;
  /** Undefined where a mode has none, and its packets go by hand. */
  readonly openTransport: OpenTransport;
  readonly now: () => Date;
  readonly freeBytes: (folder: string) => Promise<number>;
  /** For a new station's passwords: see `PASSWORD_COST`. */
  readonly passwordCost: number;
}

/** All that signing in opens. Signing out or locking drops it, but its `OpenMode` stays open. */
export interface HostSession extends Login, OpenMode {
  readonly vault: SealedFolder;
  readonly attachments: AttachmentStore;
  readonly decodeStored: DecodeStored;
  readonly earlierPrints: EarlierPrints;
  /** Keys of what has been audited, for acts that are recorded only once in a session. */
  readonly audited: Set<string>;
  testDestination?: string;
  /** A whole card bears a name and a signature, so it is never stored. */
  openCard?: { readonly cardId: string; readonly card: StandardImage };
}

/** What the first sign-in to a mode opens, until the station closes. It holds the key to that mode's vault only. */
export interface OpenMode {
  readonly store: ModeStore;
  readonly outbox: Outbox;
  /** Those of every agency. rights.ts says which are the operator's. */
  readonly cases: LinkedCases;
  readonly owners: Owners;
  readonly enrolments: EnrolmentList;
  /** While nobody is signed in, those of the last session. */
  settings: Settings;
}

export type TaskKind =
  'verifyAudit' | 'restoreBackup' | 'recoverCase' | 'retention' | 'restoreArchive' | 'testTransport';

/** What every handler is given. Code below the operations declares the few parts that it needs. */
export interface Context extends Services, DataFolder {
  readonly openModes: Map<Mode, OpenMode>;
  readonly audit: StationAudit;
  readonly tasks: Readonly<Record<TaskKind, LongTask>>;
  /** Sends an event to the page. */
  readonly tell: (event: HostEvent) => void;
  readonly idle: IdleWatch;
  /** Ends the session, closes the outboxes, and reads the folder again, after a restore. */
  readonly reopen: () => Promise<void>;
  /** Started as soon as the station is open. */
  sync?: Sync;
  upkeep?: Upkeep;
  session?: HostSession;
  /** Whose session the lock has ended. */
  locked?: { readonly operator: Operator; readonly mode: Mode; readonly language: Language };
}
