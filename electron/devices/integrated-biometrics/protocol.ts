import type { FlatPosition } from '../../../core/fingers/positions.ts';
import type { Result } from '../../../core/result.ts';
import type { Frame } from '../scanner.ts';

export interface Device {
  readonly model: string;
  readonly serialNumber: string;
}

export interface Capture {
  readonly device: Device;
  readonly position: FlatPosition;
  readonly fingerCount: number;
}

export interface PolledFrame extends Frame {
  /** The result, rather than a preview. */
  readonly isFinal: boolean;
  /** Of a result: every finger was checked for being artificial. */
  readonly isSpoofChecked?: boolean;
}

/** What the station may ask of the helper process. It asks one thing at a time. */
export interface Commands {
  load(libraryPath: string): void;
  list(): Device[];
  begin(capture: Capture): { checksSpoofs: boolean };
  /** The newest frame, if there is one. */
  poll(): PolledFrame | undefined;
  take(): void;
  /** The scanner stays open, as opening it is slow. */
  end(): void;
  close(): void;
}

export type Command = keyof Commands;

export interface Request<C extends Command = Command> {
  readonly command: C;
  readonly args: Parameters<Commands[C]>;
}

export type Reply<C extends Command = Command> = Result<ReturnType<Commands[C]>>;
