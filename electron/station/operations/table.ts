import type { Operations } from '../../../core/host.ts';
import { ACCOUNT_ENTRIES } from './accounts.ts';
import { AUDIT_ENTRIES } from './audit.ts';
import { BACKUP_ENTRIES } from './backups.ts';
import { CARD_ENTRIES } from './cards.ts';
import { CASE_ENTRIES } from './cases.ts';
import { DEVICE_ENTRIES } from './devices.ts';
import { DIALOGUE_ENTRIES } from './dialogue.ts';
import type { Entries } from './entry.ts';
import { IMAGE_ENTRIES } from './images.ts';
import { INSPECTOR_ENTRIES } from './inspector.ts';
import { NUMBER_ENTRIES } from './numbers.ts';
import { PACKET_ENTRIES } from './packets.ts';
import { PARTNER_ENTRIES } from './partners.ts';
import { REQUEST_ENTRIES } from './requests.ts';
import { RETENTION_ENTRIES } from './retention.ts';
import { SESSION_ENTRIES } from './session.ts';
import { TABLE_ENTRIES } from './tables.ts';
import { TRAINING_ENTRIES } from './training.ts';
import { TRANSPORT_ENTRIES } from './transport.ts';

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
  ...AUDIT_ENTRIES,
  ...BACKUP_ENTRIES,
  ...NUMBER_ENTRIES,
  ...RETENTION_ENTRIES,
  ...TABLE_ENTRIES,
  ...INSPECTOR_ENTRIES,
  ...PARTNER_ENTRIES,
  ...REQUEST_ENTRIES,
  ...SESSION_ENTRIES,
};
