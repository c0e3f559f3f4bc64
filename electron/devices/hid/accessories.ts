import type { AccessoryStatus, PedalAction } from '../../../core/devices/devices.ts';
import { fail, ok, problem, type Result } from '../../../core/result.ts';
import { nodeHid, type HidBackend, type HidDevice } from './backend.ts';
import { isPedal, pedalListener } from './pedal.ts';
import { createTextAssembler, isReader } from './reader.ts';

interface Options {
  readonly onPedal: (action: PedalAction) => void;
  readonly onText: (text: string) => void;
  readonly backend?: HidBackend;
}

interface Accessories {
  /** Opens what has been plugged in and lets go of what has gone. Ask every few seconds. */
  discover(): Promise<Result<AccessoryStatus[]>>;
  close(): Promise<void>;
}

/** Foot pedals and HID POS readers. */
export function createAccessories({ onPedal, onText, backend = nodeHid }: Options): Accessories {
  /** The way to stop listening, by path. */
  const listening = new Map<string, () => Promise<void>>();
  let discovery: Promise<Result<AccessoryStatus[]>> | undefined;
  let isClosed = false;

  async function listen(path: string, kind: AccessoryStatus['kind']): Promise<void> {
    const connection = await backend.open(path);
    const assembler = createTextAssembler(onText);
    const take = kind === 'pedal' ? pedalListener(onPedal) : assembler.take;
    const isCurrent = (): boolean => listening.get(path) === stop;

    async function stop(): Promise<void> {
      if (!isCurrent()) return;
      listening.delete(path);
      assembler.discard();
      // An unplugged device may refuse to close, and there is nothing more to do about it.
      await connection.close().catch(() => undefined);
    }

    listening.set(path, stop);
    connection.on('error', () => void stop());
    connection.on('data', (report) => isCurrent() && take(report));
  }

  async function attend(path: string, device: HidDevice): Promise<AccessoryStatus> {
    const status: AccessoryStatus = {
      id: path,
      kind: isPedal(device) ? 'pedal' : 'reader',
      name: nameOf(device),
    };
    try {
      if (!listening.has(path)) await listen(path, status.kind);
      return status;
    } catch {
      // node-hid does not always say why. On Linux, where devices are not held exclusively, it is permission.
      const code = process.platform === 'linux' ? 'hid.no-permission' : 'hid.cannot-open';
      return { ...status, problem: problem(code, { name: status.name }) };
    }
  }

  async function stopAllBut(kept: ReadonlyMap<string, unknown>): Promise<void> {
    await Promise.all([...listening].filter(([path]) => !kept.has(path)).map(([, stop]) => stop()));
  }

  async function refresh(): Promise<Result<AccessoryStatus[]>> {
    const devices = await backend.list().catch(() => undefined);
    if (!devices) return fail('hid.unavailable');
    // Linux lists a device once for each of its usages, all under one path.
    const present = new Map<string, HidDevice>();
    for (const device of devices)
      if (device.path && (isPedal(device) || isReader(device))) present.set(device.path, device);
    await stopAllBut(present);
    return ok(await Promise.all([...present].map(([path, device]) => attend(path, device))));
  }

  return {
    discover() {
      if (isClosed) return Promise.resolve(ok([]));
      discovery ??= refresh().finally(() => (discovery = undefined));
      return discovery;
    },
    async close() {
      isClosed = true;
      await discovery;
      await stopAllBut(new Map());
    },
  };
}

function nameOf({ product, vendorId, productId }: HidDevice): string {
  const ids = [vendorId, productId].map((id) => id.toString(16).padStart(4, '0'));
  return product?.trim() || `USB ${ids.join(':')}`;
}
