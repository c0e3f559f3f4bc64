import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { PPI } from '../../../core/imaging/image.ts';
import { IMAGE_DATA_BYTES, readImageData } from './image-data.ts';
import { loadLibrary, type Library } from './library.ts';
import type { Capture, Commands, Device, PolledFrame } from './protocol.ts';
import { judgeFingers, startSpoofCheck } from './spoof-check.ts';
import { check, Refusal, STATUS } from './status.ts';

const FOUR_FINGER_TYPE = 4;
const IMAGE_TYPE_BY_FINGER_COUNT: Readonly<Record<number, number>> = { 1: 2, 2: 3, 3: 5 };
const AUTO_CONTRAST = 1;
/** The station counts the fingers, and chooses the moment, itself. */
const IGNORE_FINGER_COUNT = 4;
const LIGHT_OF: Readonly<Record<FlatPosition, number>> = { 13: 0x80, 14: 0x20, 15: 0x40 };
const NO_LIGHTS = 0;

const TEXT_BYTES = 128;
/** More than the 780 of version 3.9.2, as this structure has grown before. */
const DESCRIPTION_BYTES = 2048;
const MAX_SEGMENTS = 4;
const SEGMENT_POSITION_BYTES = 16;

/** Makes a call whose one output is an integer. */
function integerFrom(call: (output: Int32Array) => number): number {
  const output = new Int32Array(1);
  check(call(output));
  return output[0]!;
}

function describe(library: Library, index: number): Device {
  const description = Buffer.alloc(DESCRIPTION_BYTES);
  check(library.GetDeviceDescription(index, description));
  const text = (field: number): string =>
    description
      .toString('latin1', field * TEXT_BYTES, (field + 1) * TEXT_BYTES)
      .split('\0')[0]!
      .trim();
  return { serialNumber: text(0), model: text(1) };
}

function listDevices(library: Library): Device[] {
  return Array.from({ length: integerFrom(library.GetDeviceCount) }, (_, index) => describe(library, index));
}

function isSame(one: Device, other: Device): boolean {
  return one.model === other.model && one.serialNumber === other.serialNumber;
}

function imageTypeFor(library: Library, handle: number, fingerCount: number): number {
  const offers = (type: number): boolean =>
    integerFrom((output) => library.IsCaptureAvailable(handle, type, PPI, output)) !== 0;
  // The same library drives the maker's one- and two-finger scanners.
  if (!offers(FOUR_FINGER_TYPE)) throw new Refusal('ib.too-small');
  const type = IMAGE_TYPE_BY_FINGER_COUNT[fingerCount];
  return type !== undefined && offers(type) ? type : FOUR_FINGER_TYPE;
}

function newestFrame(library: Library, handle: number): PolledFrame | undefined {
  check(library.IsDeviceOpened(handle));
  const imageStatus = new Int32Array(1);
  const image = new Uint8Array(IMAGE_DATA_BYTES);
  const segments = new Uint8Array(MAX_SEGMENTS * IMAGE_DATA_BYTES);
  const found = new Int32Array(1);
  // The station segments and scores for itself, but the library needs somewhere to write its findings.
  const findings = [
    new Int32Array(1), // image type
    new Int32Array(1), // fingers found
    segments,
    new Uint8Array(MAX_SEGMENTS * SEGMENT_POSITION_BYTES),
    found,
    new Int32Array(1), // finger count state
    new Int32Array(MAX_SEGMENTS), // qualities
    new Int32Array(1), // quality count
  ];
  if (check(library.BGetImageEx(handle, imageStatus, image, ...findings)) !== STATUS.ok) return undefined;
  const frame = readImageData(image);
  if (!frame.isFinal) return frame;
  const result = {
    status: check(imageStatus[0]!),
    segments,
    segmentCount: Math.min(found[0]!, MAX_SEGMENTS),
  };
  return { ...frame, isSpoofChecked: judgeFingers(library, handle, result) };
}

/** The helper's work. A command that fails throws a `Refusal`. */
export function createCommands(): Commands {
  let library: Library;
  let opened: { readonly device: Device; readonly handle: number } | undefined;

  function close(): void {
    if (opened) library.CloseDevice(opened.handle);
    opened = undefined;
  }

  /** A scanner that was unplugged and plugged in again needs a new handle, and may have a new index. */
  function open(device: Device): number {
    if (opened && isSame(opened.device, device) && library.IsDeviceOpened(opened.handle) === STATUS.ok) {
      return opened.handle;
    }
    close();
    const index = listDevices(library).findIndex((each) => isSame(each, device));
    if (index < 0) throw new Refusal('device.disconnected');
    opened = { device, handle: integerFrom((output) => library.OpenDevice(index, output)) };
    return opened.handle;
  }

  function begin({ device, position, fingerCount }: Capture): ReturnType<Commands['begin']> {
    const handle = open(device);
    const type = imageTypeFor(library, handle, fingerCount);
    const checksSpoofs = startSpoofCheck(library, handle);
    check(library.BeginCaptureImage(handle, type, PPI, AUTO_CONTRAST | IGNORE_FINGER_COUNT));
    // Unchecked, as not every model has lights.
    library.SetLEDs(handle, LIGHT_OF[position]);
    return { checksSpoofs };
  }

  function end(): void {
    if (!opened) return;
    const { handle } = opened;
    library.SetLEDs(handle, NO_LIGHTS);
    const isActive = integerFrom((output) => library.IsCaptureActive(handle, output));
    if (isActive) check(library.CancelCaptureImage(handle));
  }

  return {
    load: (path) => void (library = loadLibrary(path)),
    list: () => listDevices(library),
    begin,
    poll: () => newestFrame(library, opened!.handle),
    take: () => void check(library.TakeResultImageManually(opened!.handle)),
    end,
    close,
  };
}
