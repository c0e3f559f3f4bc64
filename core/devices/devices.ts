import type { Problem } from '../result.ts';

export type ScannerKind = 'integrated-biometrics' | 'ef01' | 'suprema-sfm' | 'practice';

/** 2.8067 */
export interface Equipment {
  readonly make: string;
  readonly model: string;
  readonly serialNumber: string;
}

export interface ScannerInfo {
  /** The same after the scanner is plugged in again. */
  readonly id: string;
  readonly kind: ScannerKind;
  readonly equipment: Equipment;
  /** A single-finger reader takes a flat's fingers one after another, with no live image. */
  readonly takes: 'flats' | 'fingers';
  /** Whether it checked for artificial fingers in its latest capture. Unset until that is known. */
  readonly checksSpoofs?: boolean;
}

export interface ScannerStatus extends ScannerInfo {
  readonly state: 'ready' | 'capturing';
  /** Why it may not be used in this mode. */
  readonly refusal?: Problem;
}

export interface AccessoryStatus {
  readonly id: string;
  readonly kind: 'pedal' | 'reader';
  readonly name: string;
  /** Why it was found but cannot be heard. */
  readonly problem?: Problem;
}

export interface DeviceReport {
  /** The one to prefer comes first. */
  readonly scanners: readonly ScannerStatus[];
  readonly accessories: readonly AccessoryStatus[];
  /** Why a whole kind of device could not be looked for, such as a library that is not installed. */
  readonly problems: readonly Problem[];
}

/** The left, middle and right pedals. */
export type PedalAction = 'retake' | 'capture' | 'accept';
