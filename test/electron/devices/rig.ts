import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import type { CaptureRequest } from '../../../core/contract/devices.ts';
import type { ScannerInfo } from '../../../core/devices/devices.ts';
import type { Host, HostEvent } from '../../../core/host.ts';
import { ok } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { whenAborted } from '../../../electron/devices/aborted.ts';
import type { DriverOptions } from '../../../electron/devices/drivers.ts';
import { startDevices } from '../../../electron/devices/hub.ts';
import { createPracticeDriver } from '../../../electron/devices/practice/driver.ts';
import type { Frame, Scanner } from '../../../electron/devices/scanner.ts';
import { decodeWsq } from '../../../native/wsq.ts';
import { inProcessImaging } from '../../../services/imaging/service.ts';
import { growFinger } from '../../support/flats.ts';
import { valueOf } from '../../support/results.ts';
import { administrator, realImaging, signedIn } from '../station/harness.ts';

const practiceDriver = createPracticeDriver({
  ...inProcessImaging,
  growPracticeFinger: ({ person, finger }) => Promise.resolve(ok(growFinger(person, finger))),
});

export const eventually = <T>(check: () => T | Promise<T>) => vi.waitFor(check, { timeout: 20_000 });

/** A scanner that shows whatever the test lays on its `platen`. */
export function scriptedScanner(platen: Frame, info: Partial<ScannerInfo> = {}) {
  const scanner = {
    platen,
    info: {
      id: 'scripted',
      kind: 'integrated-biometrics',
      takes: 'flats',
      equipment: { make: 'Société d’appareils biométriques', model: 'Kojak\u001f', serialNumber: '' },
      ...info,
    } satisfies ScannerInfo,
    acquire: vi.fn<Scanner['acquire']>(async ({ onPreview, trigger, signal }) => {
      const camera = setInterval(() => onPreview(scanner.platen), 20);
      const outcome = await Promise.race([trigger.then(() => ok(scanner.platen)), whenAborted(signal)]);
      clearInterval(camera);
      return outcome;
    }),
  };
  return scanner;
}

interface RigOptions {
  /** Read at each poll. */
  readonly plugged?: Scanner[];
  readonly mode?: Mode;
  readonly timeLimitMs?: number;
  readonly imaging?: typeof inProcessImaging;
}

export async function rig({
  plugged = [],
  mode = 'test',
  imaging = realImaging,
  timeLimitMs,
}: RigOptions = {}) {
  let accessories!: DriverOptions;
  const usb = {
    discover: () => Promise.resolve(ok([...plugged])),
    close: () => Promise.resolve(),
  };
  const devices = startDevices({
    imaging,
    timeLimitMs,
    pollMs: 10,
    drivers(options) {
      accessories = options;
      return { scanners: [practiceDriver, usb], accessories: [] };
    },
  });
  const { host, station, caseId } = await signedIn({ devices, imaging, decodeWsq });
  valueOf(await host.signIn({ ...administrator, mode }));
  const events: HostEvent[] = [];
  host.subscribe((event) => events.push(event));

  function begin(changes: Partial<CaptureRequest> = {}) {
    const handle = { captureId: randomUUID() };
    const scannerId = plugged[0]?.info.id ?? 'practice';
    const flat = host.captureFlat({
      ...handle,
      caseId,
      scannerId,
      position: 15,
      missing: [],
      auto: true,
      ...changes,
    });
    return { handle, flat, coached: (code: string) => watchFor(host, handle, `coaching.${code}`) };
  }
  return { host, station, caseId, events, accessories, begin };
}

async function watchFor(host: Host, handle: { captureId: string }, code: string) {
  for (;;) {
    const preview = valueOf(await host.nextPreview(handle));
    if (!preview) throw new Error(`The capture ended before ${code}.`);
    if (preview.coaching.code === code) return preview;
  }
}
