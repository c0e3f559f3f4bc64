import type { AccessoryStatus, DeviceReport, ScannerStatus } from '../../core/devices/devices.ts';
import { startDevices } from '../../electron/devices/hub.ts';
import { listSerialPorts } from '../../electron/devices/serial/driver.ts';
import { inProcessImaging } from '../../services/imaging/service.ts';
import { verdict, type Verdict } from './check.ts';

function judgeScanner({ equipment, refusal }: ScannerStatus): Verdict[] {
  const found = verdict('ok', 'devices.scanner', { ...equipment });
  return refusal ? [found, { state: 'note', ...refusal }] : [found];
}

function judgeAccessory({ kind, name, problem }: AccessoryStatus): Verdict {
  return problem ? { state: 'warning', ...problem } : verdict('ok', `devices.${kind}`, { name });
}

/** No device is needed: a station may work from files and cards alone. */
export function judgeDevices({ scanners, accessories, problems }: DeviceReport): Verdict[] {
  const attached = scanners.filter(({ kind }) => kind !== 'practice');
  return [
    ...(attached.length > 0 ? attached.flatMap(judgeScanner) : [verdict('note', 'devices.no-scanner')]),
    ...(accessories.length > 0 ? accessories.map(judgeAccessory) : [verdict('note', 'devices.no-accessory')]),
    ...problems.map((problem): Verdict => ({ state: 'warning', ...problem })),
  ];
}

export async function checkDevices(): Promise<Verdict[]> {
  const devices = startDevices({ imaging: inProcessImaging });
  try {
    return judgeDevices(await devices.report('production'));
  } finally {
    await devices.close();
  }
}

/** Lists them only. The station opens just the ports named in its settings, which are sealed. */
export async function checkSerialPorts(): Promise<Verdict[]> {
  const ports = await listSerialPorts();
  if (!ports.ok) return [{ state: 'warning', ...ports.error }];
  if (ports.value.length === 0) return [verdict('note', 'serial-ports.none')];
  const names = ports.value.map(({ path, description }) => (description ? `${path} (${description})` : path));
  return [verdict('note', 'serial-ports.found', { ports: names.join(', ') })];
}
