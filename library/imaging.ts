// `efcd/imaging`: fingerprint images. It needs Node, and the addon that is compiled on installation.

import { FINGERS, FLAT_POSITIONS, IMPRESSION_SOURCES, isFinger } from '../core/fingers/positions.ts';
import { checkFlat } from '../core/imaging/checks/check-flat.ts';
import { DEFAULT_RATIO } from '../core/imaging/limits.ts';
import { isMatch } from '../core/imaging/matching/match.ts';
import { ok, type Result as InnerResult } from '../core/result.ts';
import { withAddon } from '../native/addon.ts';
import { nfiq } from '../native/nfiq.ts';
import { similarity, templateOf } from '../native/template.ts';
import * as wsq from '../native/wsq.ts';
import { checkPacket } from '../services/imaging/check-packet.ts';
import { readAt500Ppi } from '../services/imaging/standardise.ts';
import { bytesOf, notAChoice, refusalOfImage } from './arguments.ts';
import { explain, explained } from './explain.ts';
import { refusalOfFingerSize } from './limits.ts';
import type {
  Comparison,
  GreyImage,
  Options,
  Packet,
  Result,
  Scan,
  Segmentation,
  SegmentOptions,
  Validation,
  ValidationOptions,
  WsqOptions,
} from './types.ts';
import { subjectOf, validationOf } from './validation.ts';

export type {
  Comparison,
  FingerBox,
  GreyImage,
  Options,
  Problem,
  Result,
  Scan,
  Segmentation,
  SegmentOptions,
  WsqOptions,
} from './types.ts';

/** Reads PNG, BMP, TIFF, JPEG, PGM or WSQ. A resolution above 500 ppi is reduced, and one below is refused. */
export async function readImage(
  file: Uint8Array | ArrayBuffer,
  options: Options = {},
): Promise<Result<Scan>> {
  const bytes = bytesOf(file);
  const read = bytes.ok ? await readAt500Ppi(bytes.value) : bytes;
  if (!read.ok) return explained(read, options);
  const { image, notices } = read.value;
  return ok({ image: bare(image), warnings: notices.map((notice) => explain(notice, options)) });
}

/** Compresses an image at 500 ppi. */
export async function encodeWsq(image: GreyImage, options: WsqOptions = {}): Promise<Result<Uint8Array>> {
  const { bitrate, ratio = DEFAULT_RATIO } = options;
  const target = bitrate === undefined ? { ratio } : { bitrate };
  return explained(refusalOfImage(image) ?? (await wsq.encodeWsq(image, target)), options);
}

/** Gives the pixels as they are, whatever their resolution. */
export async function decodeWsq(
  file: Uint8Array | ArrayBuffer,
  options: Options = {},
): Promise<Result<GreyImage>> {
  const bytes = bytesOf(file);
  const decoded = bytes.ok ? await wsq.decodeWsq(bytes.value) : bytes;
  return decoded.ok ? ok(bare(decoded.value)) : explained(decoded, options);
}

/** Finds and numbers the fingers of a flat at 500 ppi. A finger that is not found is a warning. */
export function segmentFlat(flat: GreyImage, options: SegmentOptions): Promise<Result<Segmentation>> {
  // A caller without type checking may give no options at all.
  const given = { ...options };
  return Promise.resolve(explained(refusalOfImage(flat) ?? segment(flat, given), given));
}

/** NFIQ 1 of one finger at 500 ppi, from 1 (best) to 5. */
export function scoreFinger(finger: GreyImage, options: Options = {}): Promise<Result<number>> {
  return withFingers([finger], options, () => nfiq(finger));
}

/** Compares two images of one finger each, at 500 ppi and at any rotation. */
export function compareFingers(
  a: GreyImage,
  b: GreyImage,
  options: Options = {},
): Promise<Result<Comparison>> {
  return withFingers([a, b], options, () => {
    const score = similarity(templateOf(a), templateOf(b));
    return { score, match: isMatch(score) };
  });
}

/** What `validatePacket` finds, and also what decoding each image shows. */
export async function validateWithImages(
  packet: Packet,
  options: ValidationOptions = {},
): Promise<Result<Validation>> {
  const subject = subjectOf(packet, options);
  if (!subject.ok) return explained(subject, options);
  const { transaction, rules } = subject.value;
  const found = await checkPacket(transaction, rules, options.now ?? new Date());
  return ok(validationOf(subject.value, found, options));
}

function segment(flat: GreyImage, options: SegmentOptions): InnerResult<Segmentation> {
  const { position, source = 'livescan', missing = [] } = options;
  if (!FLAT_POSITIONS.includes(position)) return notAChoice('position', position, FLAT_POSITIONS);
  if (!IMPRESSION_SOURCES.includes(source)) return notAChoice('source', source, IMPRESSION_SOURCES);
  if (!Array.isArray(missing) || !missing.every(isFinger)) return notAChoice('missing', missing, FINGERS);
  const { fingers, doubts, warnings } = checkFlat(flat, { position, source, missing });
  return ok({
    fingers: fingers.map(({ finger, left, right, top, bottom }) => ({ finger, left, right, top, bottom })),
    warnings: [...doubts, ...warnings].map((warning) => explain(warning, options)),
  });
}

async function withFingers<T>(fingers: GreyImage[], options: Options, work: () => T): Promise<Result<T>> {
  const refusal = fingers
    .map((finger) => refusalOfImage(finger) ?? refusalOfFingerSize(finger))
    .find(Boolean);
  return explained(refusal ?? (await withAddon(() => Promise.resolve(ok(work())))), options);
}

/** Leaves out whatever else the decoders know. */
function bare({ width, height, pixels }: GreyImage): GreyImage {
  return { width, height, pixels };
}
