import { statfs } from 'node:fs/promises';
import { decodeWsq } from '../../native/wsq.ts';
import { PASSWORD_COST } from '../../services/disk/sealing.ts';
import { startImagingPool } from '../../services/imaging/pool.ts';
import type { DriverOptions } from '../devices/drivers.ts';
import { startDevices } from '../devices/hub.ts';
import type { Services } from './operations/context.ts';
import { transportOpener } from './outbox/open-transport.ts';

/** The build puts the worker beside this code. */
const WORKER_FILE = 'imaging-worker.js';

async function freeBytes(folder: string): Promise<number> {
  const { bavail, bsize } = await statfs(folder);
  return bavail * bsize;
}

export const startImaging = (): Services['imaging'] =>
  startImagingPool(new URL(WORKER_FILE, import.meta.url));

/** The services of a real station, in either shell. */
export function startServices({
  startHelper,
  imaging = startImaging(),
}: Partial<DriverOptions> = {}): Services {
  const devices = startDevices({ imaging, startHelper });
  return {
    imaging,
    devices,
    decodeWsq,
    openTransport: transportOpener(),
    now: () => new Date(),
    freeBytes,
    passwordCost: PASSWORD_COST,
  };
}
