import type { PedalAction } from '../../core/devices/devices.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import type { AccessoryDriver } from './discovery.ts';
import { forkHelper, type StartHelper } from './helper-process.ts';
import { createAccessories } from './hid/accessories.ts';
import { createIbDriver } from './integrated-biometrics/driver.ts';
import { createPracticeDriver } from './practice/driver.ts';
import type { ScannerDriver } from './scanner.ts';
import { createSerialDriver } from './serial/driver.ts';

export interface DriverOptions {
  readonly imaging: ImagingService;
  readonly startHelper?: StartHelper;
  readonly ports: () => string[];
  readonly onPedal: (action: PedalAction) => void;
  readonly onText: (text: string) => void;
}

export type MakeDrivers = (options: DriverOptions) => {
  readonly scanners: readonly ScannerDriver[];
  readonly accessories: readonly AccessoryDriver[];
};

/** A new family of devices is added here. */
export const realDrivers: MakeDrivers = ({ imaging, startHelper = forkHelper, ports, onPedal, onText }) => ({
  scanners: [createIbDriver({ startHelper }), createSerialDriver({ ports }), createPracticeDriver(imaging)],
  accessories: [createAccessories({ onPedal, onText })],
});
