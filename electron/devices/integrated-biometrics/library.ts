// The C interface of IBScanUltimate 3.9.2. Its enums and BOOL are all 32 bits wide.

import koffi from 'koffi';
import { loadFailure } from '../../../native/load-failure.ts';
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
};

export type Library = Record<keyof typeof PARAMETERS, (...args: (number | ArrayBufferView)[]) => number>;

export function loadLibrary(path: string): Library {
  try {
    const library = koffi.load(path);
    const functions = Object.entries(PARAMETERS).map(([name, parameters]) => [
      name,
      library.func('__stdcall', `IBSU_${name}`, 'int', parameters),
    ]);
    return Object.fromEntries(functions) as Library;
  } catch (error) {
    throw new Refusal('ib.unloadable', { path, ...loadFailure(error) });
  }
}
