import { isDeepStrictEqual } from 'node:util';
import type { CaptureRequest, DeviceEvent } from '../../core/contract/devices.ts';
import type { DeviceReport } from '../../core/devices/devices.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import { startCapture, type Capture } from './capture.ts';
import { discoverAll, type Attached } from './discovery.ts';
import { realDrivers, type DriverOptions, type MakeDrivers } from './drivers.ts';
import { refusalOf } from './ranking.ts';
import type { Scanner } from './scanner.ts';

const POLL_MS = 2000;

/** Long enough to wipe the platen and explain again. */
const TIME_LIMIT_MS = 120_000;

interface HubOptions extends Pick<DriverOptions, 'startHelper'> {
  readonly imaging: ImagingService;
  /** The serial ports to try while nobody attends. */
  readonly ports?: () => readonly string[];
  readonly drivers?: MakeDrivers;
  readonly pollMs?: number;
  readonly timeLimitMs?: number;
}

/** Whoever is signed in. */
interface Attendant {
  readonly mode: Mode;
  readonly ports: () => readonly string[];
  readonly tell: (event: DeviceEvent) => void;
}

/** Every scanner, pedal and reader on this machine. */
export interface Devices {
  /** Waits for a first discovery. */
  report(mode: Mode): Promise<DeviceReport>;
  /** Says who is to hear of events from now on, if anyone. It cancels a capture under way. */
  attend(attendant: Attendant | undefined): void;
  /** Cancels any other capture. The scanner is not started unless `permitted` succeeds. */
  capture(request: CaptureRequest, mode: Mode, permitted?: Promise<Result<unknown>>): Capture['outcome'];
  /** The capture under way, if it has this id. */
  find(captureId: string): Capture | undefined;
  /** Cancels whichever capture is under way. */
  cancel(): void;
  close(): Promise<void>;
}

export function startDevices(options: HubOptions): Devices {
  const {
    imaging,
    startHelper,
    drivers = realDrivers,
    pollMs = POLL_MS,
    timeLimitMs = TIME_LIMIT_MS,
  } = options;
  const occupied = new Set<string>();
  let attendant: Attendant | undefined;
  let current: Capture | undefined;
  let attached: Attached = { scanners: [], accessories: [], problems: [] };
  let announced: DeviceReport | undefined;
  let nextPoll: NodeJS.Timeout | undefined;
  let isClosed = false;

  const { scanners, accessories } = drivers({
    imaging,
    startHelper,
    ports: () => [...((attendant ?? options).ports?.() ?? [])],
    onPedal: (action) => attendant?.tell({ kind: 'pedal', action }),
    onText: (text) => attendant?.tell({ kind: 'text-read', text }),
  });

  function reportFor(mode: Mode): DeviceReport {
    const statuses = attached.scanners.map(({ info }) => {
      const refusal = refusalOf(info, mode);
      const state = current?.request.scannerId === info.id ? 'capturing' : 'ready';
      return { ...info, state, ...(refusal && { refusal }) } as const;
    });
    return { ...attached, scanners: statuses };
  }

  function announce(): void {
    if (!attendant) return;
    const report = reportFor(attendant.mode);
    if (!isDeepStrictEqual(report, announced)) attendant.tell({ kind: 'devices-changed', report });
    announced = report;
  }

  async function poll(): Promise<void> {
    attached = await discoverAll(scanners, accessories);
    announce();
    if (!isClosed) nextPoll = setTimeout(() => void poll(), pollMs).unref();
  }
  const firstDiscovery = poll();

  async function seek(
    id: string,
    mode: Mode,
    permitted?: Promise<Result<unknown>>,
  ): Promise<Result<Scanner>> {
    const [permission] = await Promise.all([
      permitted,
      firstDiscovery,
      Promise.allSettled([current?.outcome]),
    ]);
    if (permission?.ok === false) return permission;
    const scanner = attached.scanners.find(({ info }) => info.id === id);
    if (!scanner) return fail('device.disconnected');
    const refusal = refusalOf(scanner.info, mode);
    return refusal ? { ok: false, error: refusal } : ok(scanner);
  }

  return {
    report: (mode) => firstDiscovery.then(() => reportFor(mode)),
    attend(next) {
      current?.cancel();
      attendant = next;
      announced = next && reportFor(next.mode);
    },
    capture(request, mode, permitted) {
      current?.cancel();
      const sought = seek(request.scannerId, mode, permitted);
      const capture = startCapture(request, sought, { imaging, occupied, timeLimitMs });
      current = capture;
      announce();
      return capture.outcome.finally(() => {
        if (current === capture) current = undefined;
        announce();
      });
    },
    find: (captureId) => (current?.request.captureId === captureId ? current : undefined),
    cancel: () => current?.cancel(),
    async close() {
      isClosed = true;
      attendant = undefined;
      clearTimeout(nextPoll);
      current?.cancel();
      await Promise.allSettled([current?.outcome]);
      await Promise.allSettled([...scanners, ...accessories].map((driver) => driver.close()));
    },
  };
}
