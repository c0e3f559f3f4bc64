import { PPI, type GreyImage } from '../core/imaging/image.ts';
import { isMeaningful } from '../core/imaging/resolution/resolution.ts';
import { ok, problem, type Problem, type Result } from '../core/result.ts';
import { withAddon, type WsqTarget } from '../native/addon.ts';
import { readImage, type ReadImage } from '../services/imaging/formats/read-image.ts';
import { to500Ppi } from '../services/imaging/standardise.ts';
import type { Converted } from './convert.ts';

/** What a NIST_COM comment says when the resolution is not known. */
const UNKNOWN_PPI = -1;

/** As wide as 13.5:1 to 16.5:1 is around 15:1. */
const RATIO_TOLERANCE = 0.1;

interface Scan {
  readonly image: GreyImage;
  readonly ppi: number;
  readonly notices: readonly Problem[];
}

/** From an image file of any format to WSQ. */
export async function compressImage(file: Uint8Array, target: WsqTarget): Promise<Result<Converted>> {
  const read = await readImage(file);
  if (!read.ok) return read;
  const { image, ppi, notices } = chooseResolution(read.value);
  const wsq = await withAddon((addon) => addon.encodeWsq(image, target, ppi));
  if (!wsq.ok) return wsq;
  return ok({
    bytes: wsq.value,
    notices: [
      ...notices,
      ...(read.value.format === 'wsq' ? [problem('cli.wsq.recompressed')] : []),
      ...missedRatio(target, image.pixels.length / wsq.value.length),
    ],
  });
}

/** Only the file's own word counts. An unknown resolution stays unknown, to be inferred when it is imported. */
function chooseResolution({ image, ppi: stated }: ReadImage): Scan {
  if (!isMeaningful(stated)) return { image, ppi: UNKNOWN_PPI, notices: [] };
  const standard = to500Ppi(image, stated);
  if (standard.ok) return { ...standard.value, ppi: PPI };
  const ppi = Math.round(Math.min(stated.x, stated.y));
  return { image, ppi, notices: [problem('cli.wsq.low-resolution', { ppi })] };
}

function missedRatio(target: WsqTarget, reached: number): Problem[] {
  if (!('ratio' in target) || Math.abs(reached / target.ratio - 1) <= RATIO_TOLERANCE) return [];
  return [problem('cli.wsq.ratio-missed', { wanted: target.ratio, reached: Number(reached.toFixed(1)) })];
}
