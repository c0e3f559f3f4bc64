import { ACCOUNT_OPERATIONS } from '../accounts/operations.ts';
import { AUDIT_OPERATIONS } from '../audit/operations.ts';
import { LOOKUP_OPERATIONS } from '../lookup/operations.ts';
import { MONITORING_OPERATIONS } from '../monitoring/operations.ts';
import { NUMBER_OPERATIONS } from '../numbers/operations.ts';
import { PACKET_OPERATIONS } from '../packets/operations.ts';
import { SETTING_OPERATIONS } from '../settings/operations.ts';
import { STATION_OPERATIONS } from '../stations/operations.ts';
import { USER_OPERATIONS } from './user-operations.ts';

export const OPERATIONS = {
  ...ACCOUNT_OPERATIONS,
  ...AUDIT_OPERATIONS,
  ...LOOKUP_OPERATIONS,
  ...MONITORING_OPERATIONS,
  ...NUMBER_OPERATIONS,
  ...PACKET_OPERATIONS,
  ...SETTING_OPERATIONS,
  ...STATION_OPERATIONS,
  ...USER_OPERATIONS,
};
