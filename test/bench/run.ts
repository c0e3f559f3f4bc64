// `npm run bench [-- NAME...]` bundles this file, since a test runner slows calls between modules.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { hasPeer, type Measurement, type Suite } from './suite.ts';

const suites = import.meta.glob<Suite>('./*.bench.ts', { import: 'measure' });

const HEADINGS = ['Stage', 'efcd (ms)', 'Peer (ms)', 'Peer ÷ efcd', 'NBIS start, left out (ms)'];

const METHOD = `Times are by the clock, so the machine should be idle. The peer is NBIS unless the stage names another.
Beside our library, NBIS's time leaves out the start of its process where the last column gives one.
Beside our command, both times include everything.`;

function cellsOf({ stage, ours, peer, peerStart }: Measurement): string[] {
  const ratio = peer && (peer / ours).toFixed(2);
  return [stage, ours.toFixed(1), peer?.toFixed(1), ratio, peerStart?.toFixed(1)].map((cell) =>
    String(cell ?? '–'),
  );
}

/** In Markdown, as the docs quote it. */
function tableOf(measurements: Measurement[]): string {
  const rows = [HEADINGS, ...measurements.map(cellsOf)];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const rule = widths.map((width, column) => (column > 0 ? ':' : '').padStart(width, '-'));
  const pad = (cell: string, column: number) => cell[column > 0 ? 'padStart' : 'padEnd'](widths[column]!);
  return rows
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.map(pad).join(' | ')} |`)
    .join('\n');
}

function hardware(): string {
  const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${machine}; ${process.platform} ${process.arch}; Node ${process.versions.node}`;
}

async function measureInScratch(measure: Suite): Promise<Measurement[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'efcd-bench-'));
  try {
    return await measure(scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** In a process of its own, so that no suite inherits another's memory or compiled code. */
async function measureApart(name: string): Promise<Measurement[]> {
  const child = fork(process.argv[1]!, [name]);
  let measured: Measurement[] | undefined;
  child.on('message', (message: Measurement[]) => (measured = message));
  await once(child, 'close');
  if (!measured) throw new Error(`The benchmark ${name} failed.`);
  return measured;
}

async function report(names: string[]): Promise<void> {
  const measurements: Measurement[] = [];
  for (const name of names) {
    console.error(`Measuring ${name}…`);
    const measured = await measureApart(name);
    if (measured.length === 0)
      console.error(`Skipped ${name}: it needs the corpus. Set EFCD_CORPUS to its folder.`);
    measurements.push(...measured);
  }
  console.log(`\n${tableOf(measurements)}\n\n${hardware()}`);
  console.log(METHOD);
  if (!hasPeer) console.log('Set NBIS_BIN to the folder of the NBIS programs to compare with them.');
}

const known = new Map(Object.entries(suites).map(([path, load]) => [basename(path, '.bench.ts'), load]));
const names = process.argv.length > 2 ? process.argv.slice(2) : [...known.keys()];
if (!names.every((name) => known.has(name))) {
  console.error(`The benchmarks are: ${[...known.keys()].join(', ')}.`);
  process.exit(2);
}
if (process.send) process.send(await measureInScratch(await known.get(names[0]!)!()), () => process.exit());
else await report(names);
