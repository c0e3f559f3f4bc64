import type { Operations } from '../../../core/host.ts';
import type { Entries } from './entry.ts';
import { ACCOUNT_REVIEW_ENTRIES } from './handlers/account-review.ts';
import { ACCOUNT_ENTRIES } from './handlers/accounts.ts';
import { AUDIT_ENTRIES } from './handlers/audit.ts';
import { BACKUP_ENTRIES } from './handlers/backups.ts';
import { CARD_ENTRIES } from './handlers/cards.ts';
import { CASE_ENTRIES } from './handlers/cases.ts';
import { CENTRAL_ENTRIES } from './handlers/central.ts';
import { DATA_KEY_ENTRIES } from './handlers/data-key.ts';
import { DEVICE_ENTRIES } from './handlers/devices.ts';
import { DIALOGUE_ENTRIES } from './handlers/dialogue.ts';
import { FOLDER_ENTRIES } from './handlers/folders.ts';
import { IMAGE_ENTRIES } from './handlers/images.ts';
import { INSPECTOR_ENTRIES } from './handlers/inspector.ts';
import { NUMBER_ENTRIES } from './handlers/numbers.ts';
import { PACKET_ENTRIES } from './handlers/packets.ts';
import { PARTNER_ENTRIES } from './handlers/partners.ts';
import { REQUEST_ENTRIES } from './handlers/requests.ts';
import { RETENTION_ENTRIES } from './handlers/retention.ts';
import { SESSION_ENTRIES } from './handlers/session.ts';
import { TABLE_ENTRIES } from './handlers/tables.ts';
import { TRAINING_ENTRIES } from './handlers/training.ts';
import { TRANSPORT_ENTRIES } from './handlers/transport.ts';

export const OPERATION_TABLE: Entries<Operations> = {
  ...CARD_ENTRIES,
  ...CASE_ENTRIES,
  ...DEVICE_ENTRIES,
  ...IMAGE_ENTRIES,
  ...PACKET_ENTRIES,
  ...TRANSPORT_ENTRIES,
  ...TRAINING_ENTRIES,
  ...DIALOGUE_ENTRIES,
  ...ACCOUNT_ENTRIES,
  ...DATA_KEY_ENTRIES,
  ...AUDIT_ENTRIES,
  ...ACCOUNT_REVIEW_ENTRIES,
  ...BACKUP_ENTRIES,
  ...FOLDER_ENTRIES,
  ...NUMBER_ENTRIES,
  ...RETENTION_ENTRIES,
  ...TABLE_ENTRIES,
  ...INSPECTOR_ENTRIES,
  ...PARTNER_ENTRIES,
  ...REQUEST_ENTRIES,
  ...SESSION_ENTRIES,
  ...CENTRAL_ENTRIES,
};
