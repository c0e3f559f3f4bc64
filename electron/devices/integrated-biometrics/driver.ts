import { fail, ok, type Result } from '../../../core/result.ts';
import { whenAborted } from '../aborted.ts';
import type { StartHelper } from '../helper-process.ts';
import type { Acquisition, Frame, Scanner, ScannerDriver } from '../scanner.ts';
import { capture } from './capture.ts';
import { connect, type Connection, type TimeLimits } from './connection.ts';
import { findLibrary } from './library-path.ts';
import type { Device } from './protocol.ts';

const KIND = 'integrated-biometrics';
const MAKE = 'Integrated Biometrics';
const TIME_LIMITS: TimeLimits = { startMs: 30_000, callMs: 10_000, frameMs: 20_000 };
/** A library that keeps failing is left alone this long, rather than given a process every few seconds. */
const REST_MS = 60_000;
const FAILURES_BEFORE_REST = 2;

interface Options {
  readonly startHelper: StartHelper;
  /** By default, EFCD_IB_LIBRARY, or else the system's usual place. */
  readonly libraryPath?: string | undefined;
  readonly timeLimits?: Partial<TimeLimits>;
}

const idOf = ({ model, serialNumber }: Device): string => `${KIND}:${model}:${serialNumber}`;

/** Kojak and Five-0 scanners, through the IBScanUltimate library in a process of its own. */
export function createIbDriver(options: Options): ScannerDriver {
  const { startHelper, libraryPath = process.env.EFCD_IB_LIBRARY } = options;
  const timeLimits = { ...TIME_LIMITS, ...options.timeLimits };
  let connection: Connection | undefined;
  let isClosed = false;
  let lastTurn: Promise<unknown> = Promise.resolve();
  let turns = 0;
  let acquisitions = 0;
  let found: Result<Device[]> = ok([]);
  /** By scanner. Only an open scanner can be asked, and the first capture opens it. */
  const spoofChecks = new Map<string, boolean>();
  let failuresInARow = 0;
  let restUntil = 0;

  /** Waits for earlier work, so that it never inherits a helper that is about to be given up on. */
  function withHelper<T>(work: (helper: Connection) => Promise<Result<T>>): Promise<Result<T>> {
    turns++;
    const turn = lastTurn.then(async () => {
      const helper = await liveConnection();
      return helper.ok ? work(helper.value) : helper;
    });
    lastTurn = turn.catch(() => connection?.kill()).finally(() => turns--);
    return turn.catch(() => fail('ib.crashed'));
  }

  async function liveConnection(): Promise<Result<Connection>> {
    if (!isClosed && connection?.isAlive()) return ok(connection);
    connection?.kill();
    connection = undefined;
    const path = await findLibrary(libraryPath);
    if (!path.ok) return path;
    if (isClosed) return fail('device.cancelled');
    connection = connect(startHelper, timeLimits);
    const loaded = await connection.ask('load', path.value);
    if (!loaded.ok) connection.kill();
    return loaded.ok ? ok(connection) : loaded;
  }

  function acquire(device: Device, acquisition: Acquisition): Promise<Result<Frame>> {
    acquisitions++;
    const outcome = withHelper(async (helper) => {
      if (acquisition.signal.aborted) return fail('device.cancelled');
      const frame = await capture(helper, device, acquisition, timeLimits.frameMs, (isWorking) =>
        spoofChecks.set(idOf(device), isWorking),
      );
      const ended = await helper.ask('end');
      // After a fault, nothing that the library remembers is to be trusted.
      if (!ended.ok || !(frame.ok || frame.error.code === 'device.cancelled')) {
        await helper.ask('close');
        helper.kill();
      }
      return frame;
    });
    // A cancellation is answered at once, while the work winds itself up.
    return Promise.race([whenAborted(acquisition.signal), outcome.finally(() => acquisitions--)]);
  }

  function scannerFor(device: Device): Scanner {
    const id = idOf(device);
    return {
      info: {
        id,
        kind: KIND,
        equipment: { make: MAKE, ...device },
        takes: 'flats',
        checksSpoofs: spoofChecks.get(id),
      },
      acquire: (acquisition) => acquire(device, acquisition),
    };
  }

  async function list(): Promise<void> {
    found = await withHelper((helper) => helper.ask('list'));
    failuresInARow = connection && !connection.isAlive() ? failuresInARow + 1 : 0;
    if (failuresInARow >= FAILURES_BEFORE_REST) restUntil = performance.now() + REST_MS;
  }

  return {
    async discover() {
      if (acquisitions === 0 && performance.now() >= restUntil) await list();
      return found.ok ? ok(found.value.map(scannerFor)) : found;
    },
    async close() {
      isClosed = true;
      // Work in progress is cut short. The system releases the scanner with the process.
      if (turns === 0) await connection?.ask('close');
      connection?.kill();
      await lastTurn;
    },
  };
}
