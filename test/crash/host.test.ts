import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { build, type Plugin } from 'vite';
import { afterAll, describe, expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch.ts';
import { examineBackup, examineStation } from './checks.ts';
import { PHASES, reportsOf, type Point, type Report } from './plan.ts';
import { isFullRun, spreadOver } from './points.ts';
import { prepareThumbs } from './thumbs.ts';

/** With the browser's 20, a full run makes 200 kills. */
const KILLS = isFullRun ? 180 : PHASES.length;
const FULL_DISKS = isFullRun ? 60 : 4;

// Within the project, where the bundle can find the native modules.
const cache = join(import.meta.dirname, '../../node_modules/.cache');
mkdirSync(cache, { recursive: true });
const outDir = mkdtempSync(join(cache, 'efcd-crash-'));
afterAll(() => rmSync(outDir, { recursive: true }));

/** Each run would spend a second on loading the lists of common passwords, which are not what is tested. */
const noWordLists: Plugin = {
  name: 'no-word-lists',
  load: (id) =>
    id.includes('@zxcvbn-ts/language-') ? 'export const dictionary = {}, adjacencyGraphs = {};' : undefined,
};

await build({
  configFile: false,
  plugins: [noWordLists],
  logLevel: 'error',
  ssr: { noExternal: true, external: ['serialport', 'node-hid', 'koffi', 'nodemailer', 'imapflow'] },
  build: {
    ssr: join(import.meta.dirname, 'workload.ts'),
    outDir,
    copyPublicDir: false,
    rolldownOptions: {
      treeshake: { moduleSideEffects: 'no-external' },
      output: { entryFileNames: 'workload.mjs', chunkFileNames: '[name]-[hash].mjs' },
    },
  },
});
const thumbs = await prepareThumbs();
writeFileSync(join(outDir, 'thumbs'), serialize(thumbs));

function runWorkload(root: string, point?: Point) {
  const args = [
    join(outDir, 'workload.mjs'),
    root,
    join(outDir, 'thumbs'),
    point ? JSON.stringify(point) : '',
  ];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect(stderr).toBe('');
  expect(status === 0).toBe(point?.fault !== 'kill');
  const lines = stdout.trim().split('\n');
  return lines.map((line): Report => JSON.parse(line));
}

const steps = reportsOf(runWorkload(join(outDir, 'undisturbed')), 'step');

function pointsFor(fault: Point['fault'], count: number) {
  const groups = PHASES.map((phase) => {
    const own = steps.filter((step) => step.phase === phase);
    const points = own.map((_, index) => ({ phase, step: index + 1, fault }));
    if (fault === 'disk-full') return points.filter((_, index) => own[index]!.takesSpace);
    return [...points, { phase, step: own.length + 1, fault }];
  });
  return spreadOver(groups, count);
}

describe.each([
  ['kill', KILLS],
  ['disk-full', FULL_DISKS],
] as const)('a %s', (fault, count) => {
  const points = pointsFor(fault, count);
  const survived: Point[] = [];

  it('has enough points to strike at', () => expect(points).toHaveLength(count));

  it.each(points)('at step $step of $phase loses, repeats and cuts short nothing', async (point) => {
    const root = scratchFolder();
    const crashed = { root, thumbs, reports: runWorkload(root, point) };
    expect(reportsOf(crashed.reports, 'fault')).toHaveLength(1);
    await examineBackup(crashed, await examineStation(crashed));
    survived.push(point);
  });

  afterAll(() => {
    const counts = PHASES.map(
      (phase) => `${survived.filter((each) => each.phase === phase).length} in ${phase}`,
    );
    if (isFullRun) process.stdout.write(`Survived (${fault}): ${counts.join(', ')}\n`);
  });
});
