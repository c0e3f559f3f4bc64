// `npm run bench [-- NAME...]` bundles this file, since a test runner slows calls between modules.

import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { hasPeer, type Measurement, type Suite } from './suite.ts';

const suites = import.meta.glob<Suite>('./*.bench.ts', { import: 'measure' });

const HEADINGS = ['Stage', 'efcd (ms)', 'NBIS (ms)', 'NBIS ÷ efcd'];

function cellsOf({ stage, ours, peer }: Measurement): string[] {
  return [stage, ours.toFixed(1), peer?.toFixed(1) ?? '–', peer ? (peer / ours).toFixed(2) : '–'];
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

const known = new Map(Object.entries(suites).map(([path, load]) => [basename(path, '.bench.ts'), load]));
const names = process.argv.length > 2 ? process.argv.slice(2) : [...known.keys()];
if (!names.every((name) => known.has(name))) {
  console.error(`The benchmarks are: ${[...known.keys()].join(', ')}.`);
  process.exit(2);
}

const measurements: Measurement[] = [];
for (const name of names) {
  console.error(`Measuring ${name}…`);
  measurements.push(...(await measureInScratch(await known.get(name)!())));
}
console.log(`\n${tableOf(measurements)}\n\n${hardware()}`);
if (!hasPeer) console.log('Set NBIS_BIN to the folder of the NBIS programs to compare with them.');
