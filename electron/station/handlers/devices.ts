import type { DeviceOperations } from '../../../core/contract/devices.ts';
import type { Entries } from '../entry.ts';

export const DEVICE_ENTRIES: Entries<DeviceOperations> = {};
