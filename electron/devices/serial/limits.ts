/** In milliseconds. */
export interface TimeLimits {
  /** For the answer to a probe. Most probes go unanswered, so it is short. */
  readonly probe: number;
  /** For a packet or a block, which takes up to 1.1 s at 9600 baud. */
  readonly reply: number;
  /** For an SFM scan, which the module itself gives up after 5 s. */
  readonly scan: number;
  /** A line that is silent for this long has nothing left of an earlier transfer. */
  readonly quiet: number;
  /** Between asking an EF01 module for a finger and asking again. */
  readonly poll: number;
  /** How long discovery waits for a probe. A slower one goes on, and shows in a later discovery. */
  readonly discovery: number;
}

export const TIME_LIMITS: TimeLimits = {
  probe: 500,
  reply: 3000,
  scan: 8000,
  quiet: 150,
  poll: 50,
  discovery: 2000,
};

/** Suprema's largest image, with room for a header and a template. No EF01 sensor comes near it. */
export const MAX_TRANSFER_BYTES = 640 * 480 + 4096;
