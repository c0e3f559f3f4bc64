import type { Equipment, ScannerKind } from '../../../core/devices/devices.ts';
import { fail, type Result } from '../../../core/result.ts';
import type { Frame } from '../scanner.ts';
import type { Link } from './link.ts';

/** A module that has answered its probe. */
export interface Reader {
  readonly equipment: Equipment;
  /** Waits for a finger and uploads it. It assumes nothing about how the last conversation ended. */
  capture(link: Link): Promise<Result<Frame>>;
}

export interface Protocol {
  readonly kind: ScannerKind;
  readonly factoryBaudRate: number;
  readonly baudRates: readonly number[];
  /** Changes nothing in the module. */
  probe(link: Link): Promise<Result<Reader>>;
}

/** Stands for a make or serial number that a module does not give. */
export const UNKNOWN = '?';

/** The code is shown as the makers' manuals print it. */
export function refusal(code: number): Result<never> {
  return fail('serial.refused', { code: `0x${code.toString(16).toUpperCase().padStart(2, '0')}` });
}
