import type { GreyImage } from '../image.ts';
import { meanSpectrum, PATCH, type Corner } from './spectrum.ts';

/** Patches measured. More do not move the answer. */
const PATCHES = 16;
/** A patch is skin if it is at least this busy, as a share of the busiest. */
const MIN_BUSYNESS = 0.5;
/** Busyness is sampled at every so many pixels. */
const SAMPLING_STEP = 8;

/** In cycles a patch: ridges from 43 px apart (2000 ppi) to 2.7 px (under 200 ppi). */
const FREQUENCIES = Array.from({ length: 141 }, (_, step) => 3 * 1.02 ** step);
/** The ridges of one hand lie within this factor of their usual spacing. */
const BAND = 1.2;
/** How far the ridges' band must stand above the bands beside it. The grain of paper stays below this. */
const MIN_PROMINENCE = 1.3;
/** The least of a patch's energy that ridges hold. A smaller peak is rounding or compression noise. */
const MIN_SHARE = 0.01;

interface Site extends Corner {
  readonly busyness: number;
}

/** The square root lets ridges, which slope everywhere, outweigh a few sharp lines. */
function busynessAt({ width, height, pixels }: GreyImage, left: number, top: number): number {
  let busyness = 0;
  for (let y = top; y < Math.min(top + PATCH, height - 2); y += SAMPLING_STEP) {
    for (let x = left; x < Math.min(left + PATCH, width - 2); x += SAMPLING_STEP) {
      const at = y * width + x;
      busyness += Math.sqrt(
        Math.abs(pixels[at + 2]! - pixels[at]!) + Math.abs(pixels[at + 2 * width]! - pixels[at]!),
      );
    }
  }
  return busyness;
}

/** Patches spread over all the skin in the image. */
function chooseSites(image: GreyImage): Site[] {
  const sites: Site[] = [];
  for (let top = 0; top <= Math.max(0, image.height - PATCH); top += PATCH / 2) {
    for (let left = 0; left <= Math.max(0, image.width - PATCH); left += PATCH / 2) {
      sites.push({ left, top, busyness: busynessAt(image, left, top) });
    }
  }
  const busiest = sites.reduce((most, { busyness }) => Math.max(most, busyness), 0);
  const skin = sites.filter(({ busyness }) => busyness > MIN_BUSYNESS * busiest);
  const count = Math.min(PATCHES, skin.length);
  return Array.from(
    { length: count },
    (_, index) => skin[Math.floor(((index + 0.5) * skin.length) / count)]!,
  );
}

/** The energy in a band. Bands widen with frequency, which evens out the shading that every image has. */
function energyAround(spectrum: Float64Array, frequency: number): number {
  const [from, to] = [frequency / BAND, frequency * BAND];
  let sum = 0;
  for (let at = Math.round(from); at < Math.min(spectrum.length, to + 0.5); at++)
    sum += spectrum[at]! * (Math.min(to, at + 0.5) - Math.max(from, at - 0.5));
  return sum;
}

/** How much a band looks like the ridges. Finer peaks count for more: blots and outlines make coarse ones. */
function strengthAt(spectrum: Float64Array, frequency: number): number {
  const energy = energyAround(spectrum, frequency);
  const beside =
    (energyAround(spectrum, frequency / BAND ** 2) + energyAround(spectrum, frequency * BAND ** 2)) / 2;
  return energy > Math.max(MIN_SHARE, MIN_PROMINENCE * beside) ? (energy - beside) * frequency : 0;
}

/** The usual distance from ridge to ridge, in pixels; undefined where the image shows no ridges. */
export function ridgeSpacing(image: GreyImage): number | undefined {
  const spectrum = meanSpectrum(image, chooseSites(image));
  const strengths = FREQUENCIES.map((frequency) => strengthAt(spectrum, frequency));
  const strongest = Math.max(...strengths);
  if (strongest === 0) return undefined;
  const band = FREQUENCIES[strengths.indexOf(strongest)]!;
  const moments = spectrum.map((energy, frequency) => energy * frequency);
  const meanFrequency = energyAround(moments, band) / energyAround(spectrum, band);
  return PATCH / meanFrequency;
}
