import type { Device } from 'node-hid';

export type HidDevice = Pick<Device, 'vendorId' | 'productId' | 'path' | 'product' | 'usagePage' | 'usage'>;

interface HidConnection {
  on(event: 'data', listener: (report: Uint8Array) => void): unknown;
  on(event: 'error', listener: () => void): unknown;
  close(): Promise<void>;
}

/** The little of node-hid that is used. */
export interface HidBackend {
  list(): Promise<readonly HidDevice[]>;
  open(path: string): Promise<HidConnection>;
}

/** Loaded on first use: without libudev it cannot load at all, and the station must still start. */
export const nodeHid: HidBackend = {
  list: async () => (await import('node-hid')).default.devicesAsync(),
  open: async (path) => (await import('node-hid')).default.HIDAsync.open(path),
};
