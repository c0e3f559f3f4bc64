import type { CaptureRequest } from '../../core/contract/devices.ts';
import type { Preview } from '../../core/imaging/capture/preview.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import type { Acquisition, Scanner } from './scanner.ts';

/** What taking a flat needs from the capture that it belongs to. */
export interface CaptureContext extends Pick<Acquisition, 'trigger' | 'signal'> {
  readonly request: CaptureRequest;
  readonly scanner: Scanner;
  readonly imaging: ImagingService;
  /** The ids of the scanners whose platen has not been seen empty since they last gave an image. */
  readonly occupied: Set<string>;
  readonly pullTrigger: () => void;
  readonly show: (preview: Preview) => void;
  /** Starts the time limit again. */
  readonly stayAwake: () => void;
}
