import type { ScannerInfo } from '../../core/devices/devices.ts';
import type { Practice } from '../../core/devices/practice.ts';
import type { Finger, FlatPosition } from '../../core/fingers/positions.ts';
import type { Frame } from '../../core/imaging/capture/frame.ts';
import type { Result } from '../../core/result.ts';

export type { Frame };

export interface Acquisition {
  readonly position: FlatPosition;
  /** What should be on the platen, from left to right. A single-finger reader is asked for one at a time. */
  readonly fingers: readonly Finger[];
  readonly practice?: Practice;
  /** Called for each live frame, whose pixels must not change afterwards. It returns at once. */
  readonly onPreview: (frame: Frame) => void;
  /** Resolves when the image is wanted. A single-finger reader does not wait for it. */
  readonly trigger: Promise<void>;
  /** Ends the acquisition with `device.cancelled`. The caller's time limit arrives this way too. */
  readonly signal: AbortSignal;
}

export interface Scanner {
  readonly info: ScannerInfo;
  /** Never rejects, and never hangs on a silent device. However one ends, the next starts afresh. */
  acquire(acquisition: Acquisition): Promise<Result<Frame>>;
}

/** Finds one family of scanners. */
export interface ScannerDriver {
  /** Those attached now. It is asked every few seconds, so it is cheap, and it disturbs no acquisition. */
  discover(): Promise<Result<Scanner[]>>;
  close(): Promise<void>;
}
