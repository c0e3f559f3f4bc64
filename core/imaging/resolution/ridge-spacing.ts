import type { GreyImage } from '../image.ts';

/** Pixels across the ridges in one probe: three ridges even at 2000 ppi. */
const PROBE_LENGTH = 128;
/** Pixels along the ridges that are averaged: enough to hide pores, too few for a ridge to bend. */
const PROBE_WIDTH = 12;
/** Half the side of the square whose gradients give a probe its direction, in pixels. */
const GRADIENT_REACH = 16;
/** Places looked at. A slap on a letter-size page still gets a few dozen. */
const SITES = 1500;
/** Of those, the clearest are probed. More do not move the median. */
const PROBES = 120;
/** Fewer probes than this may be lettering or the lines of a card. */
const MIN_AGREEING_PROBES = 5;
/** The share of a profile's variance that one wave must explain. Noise gives under 0.2. */
const MIN_PURITY = 0.3;

/** The spacings tried, 4% apart: from 2.5 px (under 200 ppi) to 48 px (over 2000 ppi). */
const SPACINGS = Array.from({ length: 76 }, (_, step) => 2.5 * 1.04 ** step);

interface Site {
  readonly x: number;
  readonly y: number;
  /** The direction across the ridges, in radians. */
  readonly across: number;
  /** High where the gradients are both strong and parallel. */
  readonly clarity: number;
}

function siteAt({ width, pixels }: GreyImage, x: number, y: number): Site {
  let [xx, yy, xy] = [0, 0, 0];
  for (let row = y - GRADIENT_REACH; row < y + GRADIENT_REACH; row += 2) {
    for (let at = row * width + x - GRADIENT_REACH, end = at + 2 * GRADIENT_REACH; at < end; at += 2) {
      const dx = pixels[at + 1]! - pixels[at - 1]!;
      const dy = pixels[at + width]! - pixels[at - width]!;
      xx += dx * dx;
      yy += dy * dy;
      xy += dx * dy;
    }
  }
  return { x, y, across: Math.atan2(2 * xy, xx - yy) / 2, clarity: Math.hypot(xx - yy, 2 * xy) };
}

function clearestSites(image: GreyImage): Site[] {
  const margin = GRADIENT_REACH + 1;
  const step = Math.max(GRADIENT_REACH, Math.round(Math.sqrt(image.pixels.length / SITES)));
  const sites: Site[] = [];
  for (let y = margin; y < image.height - margin; y += step) {
    for (let x = margin; x < image.width - margin; x += step) sites.push(siteAt(image, x, y));
  }
  return sites.sort((a, b) => b.clarity - a.clarity).slice(0, PROBES);
}

/** The grey levels met when walking across the ridges. */
function profileAt({ width, height, pixels }: GreyImage, { x, y, across }: Site): Float64Array {
  const [cos, sin] = [Math.cos(across), Math.sin(across)];
  return new Float64Array(PROBE_LENGTH).map((_, index) => {
    const step = index - PROBE_LENGTH / 2;
    let sum = 0;
    for (let along = -PROBE_WIDTH / 2; along < PROBE_WIDTH / 2; along++) {
      const column = Math.min(width - 1, Math.max(0, Math.round(x + step * cos - along * sin)));
      const row = Math.min(height - 1, Math.max(0, Math.round(y + step * sin + along * cos)));
      sum += pixels[row * width + column]!;
    }
    return sum;
  });
}

/** The power of the wave of one spacing in a signal, by Goertzel's recurrence. */
function powerAt(signal: Float64Array, spacing: number): number {
  const turn = 2 * Math.cos((2 * Math.PI) / spacing);
  let last = 0;
  let before = 0;
  for (let index = 0; index < signal.length; index++) {
    const next = signal[index]! + turn * last - before;
    before = last;
    last = next;
  }
  return last * last + before * before - turn * last * before;
}

function dominantSpacing(profile: Float64Array): number | undefined {
  const mean = profile.reduce((sum, grey) => sum + grey) / PROBE_LENGTH;
  const tapered = profile.map(
    (grey, index) => (grey - mean) * Math.sin((Math.PI * index) / PROBE_LENGTH) ** 2,
  );
  const powers = SPACINGS.map((spacing) => powerAt(tapered, spacing));
  const peak = powers.indexOf(Math.max(...powers));
  // Under this taper, a pure wave's power is a third of the length times its energy.
  const purePower = (tapered.reduce((sum, value) => sum + value * value, 0) * PROBE_LENGTH) / 3;
  const isWave = peak < SPACINGS.length - 1 && powers[peak]! > MIN_PURITY * purePower;
  return isWave ? SPACINGS[peak] : undefined;
}

/** The median distance from ridge to ridge, in pixels; undefined where the image shows no ridges. */
export function ridgeSpacing(image: GreyImage): number | undefined {
  const spacings = clearestSites(image)
    .flatMap((site) => dominantSpacing(profileAt(image, site)) ?? [])
    .sort((a, b) => a - b);
  return spacings.length >= MIN_AGREEING_PROBES ? spacings[spacings.length >> 1] : undefined;
}
