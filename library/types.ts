// The package's public types. They import nothing, so no change inside efcd can alter them unnoticed.

export interface Options {
  /** Of every `message`. English by default. */
  readonly language?: 'en' | 'fr' | undefined;
}

export interface Problem {
  /** The same in both languages, such as `nist.truncated`. A later version may add codes. */
  readonly code: string;
  /** For a person. Its wording may change. */
  readonly message: string;
}

export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Problem };

export interface PacketField {
  /** 806 in the tag 2.806. */
  readonly number: number;
  /** Occurrences of items. A plain value is `[['text']]`. Empty in a field that has `data`. */
  readonly value: readonly (readonly string[])[];
  /** An image or other binary content. */
  readonly data?: Uint8Array;
  /** The tag as the file wrote it, when that is not the usual way: `1.01`. */
  readonly spelling?: string;
  /** Set when the bytes were not UTF-8. Each character then stands for one byte of Windows-1252. */
  readonly encoding?: 'latin1';
}

/** The fixed header of a binary record (Types 3 to 8) appears as numbered fields, in decimal. */
export interface PacketRecord {
  readonly type: number;
  readonly fields: readonly PacketField[];
}

export interface Packet {
  /** In file order, Type-1 first. */
  readonly records: readonly PacketRecord[];
  /** Whatever followed the last record. */
  readonly trailing?: Uint8Array;
}

export interface WriteOptions extends Options {
  /** Writes 1.003 as it stands, even if it does not list the records that are there. */
  readonly keepContents?: boolean | undefined;
}

/** A later version may add profiles. */
export type ProfileId = 'rcmp' | 'interpol' | 'pruem';

export interface ValidationOptions extends Options {
  /** Detected by default. */
  readonly profile?: ProfileId | undefined;
  /** What dates are compared with. The present by default. */
  readonly now?: Date | undefined;
}

export interface Finding extends Problem {
  readonly severity: 'error' | 'warning';
  /** Such as `2.8022`. */
  readonly tag: string;
}

export interface Validation {
  readonly profile: ProfileId;
  /** Warnings leave a packet valid. */
  readonly valid: boolean;
  readonly findings: readonly Finding[];
}

/** Eight bits a pixel, row after row from the top left. Ridges are dark. */
export interface GreyImage {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

export interface Scan {
  /** Upright, at 500 ppi. */
  readonly image: GreyImage;
  readonly warnings: readonly Problem[];
}

export interface WsqOptions extends Options {
  /** The compression ratio to aim for. 15 by default. */
  readonly ratio?: number | undefined;
  /** A fixed bit rate, such as 0.75. It wins over `ratio`. */
  readonly bitrate?: number | undefined;
}

export interface SegmentOptions extends Options {
  /** The right four fingers, the left four, or both thumbs. */
  readonly position: 13 | 14 | 15;
  /** `livescan` by default. */
  readonly source?: 'livescan' | 'card' | undefined;
  /** Fingers that are absent, from 1 (right thumb) to 10 (left little). */
  readonly missing?: readonly number[] | undefined;
}

/** In whole pixels. `right` and `bottom` lie just outside the box. */
export interface FingerBox {
  readonly finger: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Segmentation {
  /** From left to right. */
  readonly fingers: readonly FingerBox[];
  readonly warnings: readonly Problem[];
}

export interface Comparison {
  /** Higher is more alike. Its scale may change from one version to the next. */
  readonly score: number;
  readonly match: boolean;
}
