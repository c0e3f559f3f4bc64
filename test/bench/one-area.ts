// Arguments: a flat's raw pixels, its width, and a multiple of its area. Prints what an image that large costs.

import { readFileSync } from 'node:fs';
import { blankImage } from '../../core/imaging/image.ts';
import { compress, locateFingers, measureResolution } from '../../services/imaging/steps.ts';
import { valueOf } from '../support/results.ts';

const RUNS = 3;

/** On Linux, `maxRSS` starts from the peak of the parent process. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))![1]);
}

const flat = readFileSync(process.argv[2]!);
const [width, area] = [Number(process.argv[3]), Number(process.argv[4])];
const height = flat.length / width;
const idle = peakKilobytes();

// Tiled, so that the ridges grow with the area as well.
const image = blankImage(Math.round(width * Math.sqrt(area)), Math.round(height * Math.sqrt(area)));
for (let y = 0, at = 0; y < image.height; y++)
  for (let x = 0; x < image.width; x++) image.pixels[at++] = flat[(y % height) * width + (x % width)]!;

/** Every step that reads the whole image. NFIQ reads only fingers, which do not grow. */
async function processorTime() {
  const before = process.cpuUsage();
  const standard = { image, scale: { x: 1, y: 1 }, inputSize: image, notices: [] };
  valueOf(await locateFingers({ standard, options: { position: 13, source: 'livescan', missing: [] } }));
  valueOf(await measureResolution(image));
  valueOf(await compress(image));
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const times = [await processorTime()];
const megabytes = (peakKilobytes() - idle) / 1024;
while (times.length <= RUNS) times.push(await processorTime());
console.log(JSON.stringify({ time: Math.min(...times), megabytes }));
