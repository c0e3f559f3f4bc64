// The contract between the renderer and the host. Each feature's part is in contract/.

import { ACCOUNT_OPERATIONS, type AccountOperations } from './contract/accounts.ts';
import { AUDIT_OPERATIONS, type AuditOperations } from './contract/audit.ts';
import { BACKUP_OPERATIONS, type BackupOperations } from './contract/backups.ts';
import { CARD_OPERATIONS, type CardOperations } from './contract/cards.ts';
import { CASE_OPERATIONS, type CaseOperations } from './contract/cases.ts';
import { DEVICE_OPERATIONS, type DeviceEvent, type DeviceOperations } from './contract/devices.ts';
import { DIALOGUE_OPERATIONS, type DialogueEvent, type DialogueOperations } from './contract/dialogue.ts';
import { IMAGE_OPERATIONS, type ImageOperations } from './contract/images.ts';
import { INSPECTOR_OPERATIONS, type InspectorOperations } from './contract/inspector.ts';
import { NUMBER_OPERATIONS, type NumberOperations } from './contract/numbers.ts';
import { PACKET_OPERATIONS, type PacketOperations } from './contract/packets.ts';
import { PARTNER_OPERATIONS, type PartnerOperations } from './contract/partners.ts';
import { REQUEST_OPERATIONS, type RequestOperations } from './contract/requests.ts';
import { RETENTION_OPERATIONS, type RetentionOperations } from './contract/retention.ts';
import { SESSION_OPERATIONS, type SessionEvent, type SessionOperations } from './contract/session.ts';
import { TABLE_OPERATIONS, type TableOperations } from './contract/tables.ts';
import { TRAINING_OPERATIONS, type TrainingOperations } from './contract/training.ts';
import { TRANSPORT_OPERATIONS, type TransportOperations } from './contract/transport.ts';
import type { Result } from './result.ts';

/** Everything the renderer can ask of the host. Requests and answers are plain data. */
export type Operations = CardOperations &
  CaseOperations &
  DeviceOperations &
  ImageOperations &
  PacketOperations &
  TransportOperations &
  TrainingOperations &
  DialogueOperations &
  AccountOperations &
  AuditOperations &
  BackupOperations &
  NumberOperations &
  RetentionOperations &
  TableOperations &
  InspectorOperations &
  PartnerOperations &
  RequestOperations &
  SessionOperations;

export type Operation = keyof Operations;
export type RequestOf<O extends Operation> = Parameters<Operations[O]>[0];
export type AnswerOf<O extends Operation> = ReturnType<Operations[O]>;

export const OPERATIONS: readonly Operation[] = [
  ...CARD_OPERATIONS,
  ...CASE_OPERATIONS,
  ...DEVICE_OPERATIONS,
  ...IMAGE_OPERATIONS,
  ...PACKET_OPERATIONS,
  ...TRANSPORT_OPERATIONS,
  ...TRAINING_OPERATIONS,
  ...DIALOGUE_OPERATIONS,
  ...ACCOUNT_OPERATIONS,
  ...AUDIT_OPERATIONS,
  ...BACKUP_OPERATIONS,
  ...NUMBER_OPERATIONS,
  ...RETENTION_OPERATIONS,
  ...TABLE_OPERATIONS,
  ...INSPECTOR_OPERATIONS,
  ...PARTNER_OPERATIONS,
  ...REQUEST_OPERATIONS,
  ...SESSION_OPERATIONS,
];

/** What the renderer hears without asking. */
export type HostEvent =
  | DeviceEvent
  | DialogueEvent
  | SessionEvent
  /** The host is out of reach. Calls fail with `host.disconnected`. */
  | { readonly kind: 'disconnected' }
  /** Another tab holds the station, and this one must yield. */
  | { readonly kind: 'already-open' };

/** Both shells give the renderer one of these. Its calls never reject. */
export type Host = {
  readonly [O in Operation]: (...request: Parameters<Operations[O]>) => Promise<Result<AnswerOf<O>>>;
} & {
  /** Returns the way to stop listening. */
  readonly subscribe: (listener: (event: HostEvent) => void) => () => void;
};
