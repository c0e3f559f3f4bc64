// The C interface of IBScanUltimate 3.9.2. Its enums and BOOL are all 32 bits wide.

import koffi from 'koffi';
import { loadFailure } from '../../../native/load-failure.ts';
import { IMAGE_DATA } from './image-data.ts';
import { Refusal } from './status.ts';

const OUT = 'void *';

/** Each function's parameters. An output is a typed array, which the library fills. */
const PARAMETERS = {
  GetDeviceCount: [OUT],
  GetDeviceDescription: ['int', OUT],
  OpenDevice: ['int', OUT],
  CloseDevice: ['int'],
  IsDeviceOpened: ['int'],
  IsCaptureAvailable: ['int', 'int', 'int', OUT],
  BeginCaptureImage: ['int', 'int', 'int', 'uint32_t'],
  IsCaptureActive: ['int', OUT],
  CancelCaptureImage: ['int'],
  TakeResultImageManually: ['int'],
  BGetImageEx: ['int', ...Array<string>(10).fill(OUT)],
  SetLEDs: ['int', 'uint32_t'],
  SetProperty: ['int', 'int', 'str'],
};

type Call = (...args: (number | string | object)[]) => number;

export interface Library extends Record<keyof typeof PARAMETERS, Call> {
  /** Added in version 3.7.2. */
  readonly IsSpoofFingerDetected?: Call;
}

function unlessMissing(declare: () => Call): Call | undefined {
  try {
    return declare();
  } catch {
    return undefined;
  }
}

export function loadLibrary(path: string): Library {
  try {
    const library = koffi.load(path);
    const declare = (name: string, parameters: (string | typeof IMAGE_DATA)[]): Call =>
      library.func('__stdcall', `IBSU_${name}`, 'int', parameters);
    const functions = Object.entries(PARAMETERS).map(([name, parameters]) => [
      name,
      declare(name, parameters),
    ]);
    return {
      ...(Object.fromEntries(functions) as Library),
      IsSpoofFingerDetected: unlessMissing(() => declare('IsSpoofFingerDetected', ['int', IMAGE_DATA, OUT])),
    };
  } catch (error) {
    throw new Refusal('ib.unloadable', { path, ...loadFailure(error) });
  }
}
