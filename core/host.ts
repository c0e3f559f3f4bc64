// The contract between the renderer and the host. Each feature's part is in contract/.

import { ACCOUNT_REVIEW_OPERATIONS } from './contract/account-review.ts';
import { ACCOUNT_OPERATIONS } from './contract/accounts.ts';
import { AUDIT_OPERATIONS } from './contract/audit.ts';
import { BACKUP_OPERATIONS } from './contract/backups.ts';
import { CARD_OPERATIONS } from './contract/cards.ts';
import { CASE_OPERATIONS } from './contract/cases.ts';
import { CENTRAL_OPERATIONS, type CentralEvent } from './contract/central.ts';
import { DATA_KEY_OPERATIONS } from './contract/data-key.ts';
import { DEVICE_OPERATIONS, type DeviceEvent } from './contract/devices.ts';
import { DIALOGUE_OPERATIONS, type DialogueEvent } from './contract/dialogue.ts';
import { FOLDER_OPERATIONS } from './contract/folders.ts';
import { IMAGE_OPERATIONS } from './contract/images.ts';
import { INSPECTOR_OPERATIONS } from './contract/inspector.ts';
import { NUMBER_OPERATIONS } from './contract/numbers.ts';
import { PACKET_OPERATIONS } from './contract/packets.ts';
import { PARTNER_OPERATIONS } from './contract/partners.ts';
import { REQUEST_OPERATIONS } from './contract/requests.ts';
import { RETENTION_OPERATIONS } from './contract/retention.ts';
import { SESSION_OPERATIONS, type SessionEvent } from './contract/session.ts';
import { TABLE_OPERATIONS } from './contract/tables.ts';
import { TRAINING_OPERATIONS } from './contract/training.ts';
import { TRANSPORT_OPERATIONS } from './contract/transport.ts';
import type { Result } from './result.ts';

const CONTRACT = {
  ...CARD_OPERATIONS,
  ...CASE_OPERATIONS,
  ...DEVICE_OPERATIONS,
  ...IMAGE_OPERATIONS,
  ...PACKET_OPERATIONS,
  ...TRANSPORT_OPERATIONS,
  ...TRAINING_OPERATIONS,
  ...DIALOGUE_OPERATIONS,
  ...ACCOUNT_OPERATIONS,
  ...DATA_KEY_OPERATIONS,
  ...AUDIT_OPERATIONS,
  ...ACCOUNT_REVIEW_OPERATIONS,
  ...BACKUP_OPERATIONS,
  ...FOLDER_OPERATIONS,
  ...NUMBER_OPERATIONS,
  ...RETENTION_OPERATIONS,
  ...TABLE_OPERATIONS,
  ...INSPECTOR_OPERATIONS,
  ...PARTNER_OPERATIONS,
  ...REQUEST_OPERATIONS,
  ...SESSION_OPERATIONS,
  ...CENTRAL_OPERATIONS,
};

/** Everything the renderer can ask of the host. Requests and answers are plain data. */
export type Operations = { [O in keyof typeof CONTRACT]: NonNullable<(typeof CONTRACT)[O]['signature']> };

export type Operation = keyof Operations;
export type RequestOf<O extends Operation> = Parameters<Operations[O]>[0];
export type AnswerOf<O extends Operation> = ReturnType<Operations[O]>;

export const OPERATIONS = Object.keys(CONTRACT) as readonly Operation[];

/** What the renderer hears without asking. */
export type HostEvent =
  | CentralEvent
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
