import { stat } from 'node:fs/promises';
import type { SerialPort } from 'serialport';
import { errorCode } from '../../../core/error-code.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { loadFailure } from '../../../native/load-failure.ts';

interface SerialPortChoice {
  readonly path: string;
  readonly description: string;
}

/** The library's own type for this does not resolve under its package's exports. */
interface ListedPort {
  readonly path: string;
  readonly manufacturer: string | undefined;
  readonly serialNumber: string | undefined;
  readonly pnpId: string | undefined;
}

/** Loaded on first use: most workstations have no serial reader, and must start even if the addon cannot. */
async function loadSerialPort(): Promise<Result<typeof SerialPort>> {
  try {
    return ok((await import('serialport')).SerialPort);
  } catch (error) {
    return fail('serial.unavailable', loadFailure(error));
  }
}

/** Opens none of them. */
export async function listSerialPorts(): Promise<Result<SerialPortChoice[]>> {
  const library = await loadSerialPort();
  if (!library.ok) return library;
  try {
    const ports: readonly ListedPort[] = await library.value.list();
    return ok(
      ports.map(({ path, manufacturer, serialNumber, pnpId }) => ({
        path,
        description: [manufacturer, serialNumber ?? pnpId].filter(Boolean).join(' '),
      })),
    );
  } catch (error) {
    return fail('serial.cannot-list', { reason: errorCode(error) });
  }
}

/** A value that changes when something else is plugged in at `path`, or nothing if there is no port there. */
export async function identifyPort(path: string): Promise<string | undefined> {
  if (process.platform === 'win32') {
    const ports = await listSerialPorts();
    if (!ports.ok) return undefined;
    return ports.value.find((port) => port.path.toUpperCase() === path.toUpperCase())?.description;
  }
  const node = await stat(path).catch(() => undefined);
  if (!node?.isCharacterDevice()) return undefined;
  // Linux reuses the numbers, but dates each new node. Elsewhere, mere use may change that date.
  return `${node.rdev}:${node.ino}:${process.platform === 'linux' ? node.ctimeMs : ''}`;
}

/** Holds the port, at 8N1 and to the exclusion of other programs, only while `converse` runs. */
export async function withPort<T>(
  path: string,
  baudRate: number,
  converse: (port: SerialPort) => Promise<T>,
): Promise<Result<T>> {
  const library = await loadSerialPort();
  if (!library.ok) return library;
  const port = new library.value({ path, baudRate, autoOpen: false });
  const error = await new Promise<Error | null>((resolve) => port.open(resolve));
  if (error) return openingFailure(path, error.message);
  try {
    return ok(await converse(port));
  } finally {
    await new Promise((resolve) => port.close(resolve));
  }
}

/** The library gives no error codes. Windows says "Access denied" of a port that is in use. */
function openingFailure(path: string, reason: string): Result<never> {
  if (/cannot lock|busy|access denied/i.test(reason)) return fail('serial.busy', { path });
  if (/permission denied/i.test(reason)) return fail('serial.forbidden', { path });
  if (/no such (file|device)|file not found/i.test(reason)) return fail('serial.absent', { path });
  if (/ioctl|baud|SetCommState/i.test(reason)) return fail('serial.not-a-port', { path });
  return fail('serial.cannot-open', { path });
}
