import type { Flat } from '../cases/draft.ts';
import type { DeviceReport, PedalAction } from '../devices/devices.ts';
import type { Practice } from '../devices/practice.ts';
import type { Finger, FlatPosition } from '../fingers/positions.ts';
import type { Preview } from '../imaging/capture/preview.ts';
import type { GreyImage } from '../imaging/image.ts';
import { operation } from './operation.ts';

export interface CaptureRequest {
  /** Chosen by the renderer, so that a late call about one capture cannot touch the next. */
  readonly captureId: string;
  readonly scannerId: string;
  readonly position: FlatPosition;
  readonly missing: readonly Finger[];
  /** Whether to capture unasked once the image is right, steady and good. */
  readonly auto: boolean;
  /** Only the practice scanner heeds it. */
  readonly practice?: Practice;
}

export type DeviceEvent =
  | { readonly kind: 'devices-changed'; readonly report: DeviceReport }
  | { readonly kind: 'pedal'; readonly action: PedalAction }
  /** A barcode or a passport's machine-readable zone. Only a signed-in operator is told. */
  | { readonly kind: 'text-read'; readonly text: string };

export const DEVICE_OPERATIONS = {
  listDevices: operation<void, DeviceReport>(),
  /** Answers once the flat is in the vault. Starting one capture cancels another, with `device.cancelled`. */
  captureFlat: operation<CaptureRequest & { caseId: string }, Flat>(),
  /** The same, but nothing is kept. */
  testCapture: operation<CaptureRequest, { image: GreyImage; boxes: Flat['boxes'] }>(),
  /** Waits for a frame newer than the last one given, and skips any between. Null once the capture is over. */
  nextPreview: operation<{ captureId: string }, Preview | null>(),
  /** Takes what is on the platen now. */
  triggerCapture: operation<{ captureId: string }, null>(),
  cancelCapture: operation<{ captureId: string }, null>(),
};
