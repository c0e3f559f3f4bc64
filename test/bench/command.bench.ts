import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writePgm } from '../../services/imaging/formats/write-image.ts';
import { hasPeer, medianTime, peerPath, type Measurement, type Suite } from './suite.ts';
import { BITRATE, corpusFlats, dwsqArguments, prepareCwsq } from './wsq.bench.ts';

const EFCD = [process.execPath, join(import.meta.dirname, '../../bin/efcd.js')];

/** The large batch has each flat this many times. */
const COPIES = 8;

const RUNS = 3;

/** What to put before a command to hold it to one of the cores that we may use. Only Linux has it. */
function pinning(): string[] {
  if (spawnSync('taskset', ['--version']).error) return [];
  const core = /Cpus_allowed_list:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  return core ? ['taskset', '--cpu-list', core] : [];
}

export const measure: Suite = async (scratch) => {
  const flats = corpusFlats();
  if (flats.length === 0) return [];

  const pin = pinning();
  const run = (...command: string[]) => {
    const [program, ...args] = [...pin, ...command];
    execFileSync(program!, args, { cwd: scratch, stdio: 'pipe' });
  };
  /** NBIS starts once for each file, so its time for a file is the same in a batch of any size. */
  const timeNbis = async (program: string, calls: string[][]) =>
    hasPeer
      ? (await medianTime(() => calls.forEach((args) => run(peerPath(program), ...args)), RUNS)) /
        calls.length
      : undefined;
  const cwsq = await timeNbis(
    'cwsq',
    flats.map(({ name, image }) => prepareCwsq(scratch, name, image)),
  );
  const dwsq = await timeNbis(
    'dwsq',
    flats.map(({ name }) => dwsqArguments(name)),
  );

  const names = Array.from({ length: COPIES * flats.length }, (_, index) => `copy-${index}`);
  names.forEach((name, index) =>
    writeFileSync(join(scratch, `${name}.pgm`), writePgm(flats[index % flats.length]!.image)),
  );
  const encode = ['wsq', 'encode', '--bitrate', String(BITRATE)];
  run(...EFCD, ...encode, ...names.map((name) => `${name}.pgm`), '--out-dir', '.');

  const cores = pin.length > 0 ? 'one core' : 'every core';
  const measurements: Measurement[] = [
    { stage: 'Start Node alone', ours: await medianTime(() => run(process.execPath, '--eval', '')) },
    { stage: 'Start the command', ours: await medianTime(() => run(...EFCD, '--version')) },
  ];
  for (const { command, extension, peer } of [
    { command: encode, extension: 'pgm', peer: cwsq },
    { command: ['wsq', 'decode', '--format', 'pgm'], extension: 'wsq', peer: dwsq },
  ]) {
    for (const count of [flats.length, names.length]) {
      const files = names.slice(0, count).map((name) => `${name}.${extension}`);
      const convert = () =>
        run(...EFCD, ...command, ...files, '--out-dir', mkdtempSync(join(scratch, 'out-')));
      const ours = (await medianTime(convert, RUNS)) / count;
      measurements.push({ stage: `efcd wsq ${command[1]}, each of ${count} flats, ${cores}`, ours, peer });
    }
  }
  return measurements;
};
