import type { AccessoryStatus } from '../../core/devices/devices.ts';
import { fail, type Problem, type Result } from '../../core/result.ts';
import { fitEquipment } from './equipment.ts';
import { byPreference } from './ranking.ts';
import type { Scanner, ScannerDriver } from './scanner.ts';

export interface AccessoryDriver {
  discover(): Promise<Result<AccessoryStatus[]>>;
  close(): Promise<void>;
}

export interface Attached {
  readonly scanners: readonly Scanner[];
  readonly accessories: readonly AccessoryStatus[];
  readonly problems: readonly Problem[];
}

/** A fault in one driver must not hide the others' devices. */
async function ask<T>(driver: { discover(): Promise<Result<T[]>> }): Promise<Result<T[]>> {
  return driver.discover().catch(() => fail('device.search-failed'));
}

const foundIn = <T>(answer: Result<T[]>): T[] => (answer.ok ? answer.value : []);

function withFittedEquipment(scanner: Scanner): Scanner {
  const info = { ...scanner.info, equipment: fitEquipment(scanner.info.equipment) };
  return { info, acquire: (acquisition) => scanner.acquire(acquisition) };
}

export async function discoverAll(
  scannerDrivers: readonly ScannerDriver[],
  accessoryDrivers: readonly AccessoryDriver[],
): Promise<Attached> {
  const [scanners, accessories] = await Promise.all([
    Promise.all(scannerDrivers.map(ask)),
    Promise.all(accessoryDrivers.map(ask)),
  ]);
  return {
    scanners: scanners
      .flatMap(foundIn)
      .map(withFittedEquipment)
      .sort((a, b) => byPreference(a.info, b.info)),
    accessories: accessories.flatMap(foundIn),
    problems: [...scanners, ...accessories].flatMap((answer) => (answer.ok ? [] : [answer.error])),
  };
}
