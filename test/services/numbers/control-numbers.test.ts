import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { takeControlNumbers } from '../../../services/numbers/control-numbers.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { filesIn, scratchFolder } from '../../support/scratch.ts';

const FEBRUARY_1 = new Date(2003, 1, 1, 23, 30);
const FEBRUARY_2 = new Date(2003, 1, 2, 0, 30);
const COUNTERS = 'production/control-numbers/0312345';

const take = (dataDir: string, changes = {}) =>
  takeControlNumbers(dataDir, { agency: 'NS12345', withDcn: true, now: FEBRUARY_1, ...changes });

const dayAndSequence = async (dataDir: string, now: Date) => {
  const { dcn } = valueOf(await take(dataDir, { now }));
  return `${dcn!.slice(0, 6)} ${dcn!.slice(13, 17)}`;
};

function folderWithCounters(content: string | object) {
  const dataDir = scratchFolder();
  mkdirSync(join(dataDir, COUNTERS), { recursive: true });
  writeFileSync(
    join(dataDir, COUNTERS, '7.json'),
    typeof content === 'string' ? content : JSON.stringify(content),
  );
  return dataDir;
}

it('starts a new folder at the numbers of the ICD’s examples', async () => {
  const numbers = valueOf(await take(join(scratchFolder(), 'not', 'yet')));
  expect(numbers).toEqual({ tcn: '0312345000001', dcn: expect.stringMatching(/^1030320312345000110\d$/) });
});

it('spends no DCN on a transaction that has none', async () => {
  const dataDir = scratchFolder();
  expect(valueOf(await take(dataDir, { withDcn: false }))).toEqual({ tcn: '0312345000001' });
  expect(await dayAndSequence(dataDir, FEBRUARY_1)).toBe('103032 0001');
});

it('counts each agency apart', async () => {
  const dataDir = scratchFolder();
  await take(dataDir);
  expect(valueOf(await take(dataDir, { agency: 'NS54321' })).tcn).toBe('0354321000001');
});

it.each(['', 'ZZ12345', 'NS1234', '../12345'])(
  'refuses the agency "%s" and writes nothing',
  async (agency) => {
    const dataDir = scratchFolder();
    expect(errorOf(await take(dataDir, { agency })).code).toBe('station.bad-agency');
    expect(readdirSync(dataDir)).toEqual([]);
  },
);

it('rolls the TCN over from 999999 to 000001', async () => {
  const dataDir = folderWithCounters({ version: 1, lastTcn: 999_998, lastDcnByDay: {} });
  expect(valueOf(await take(dataDir)).tcn).toBe('0312345999999');
  expect(valueOf(await take(dataDir)).tcn).toBe('0312345000001');
});

it('carries on a day’s DCNs when the clock is set back to it', async () => {
  const dataDir = scratchFolder();
  expect(await dayAndSequence(dataDir, FEBRUARY_1)).toBe('103032 0001');
  expect(await dayAndSequence(dataDir, FEBRUARY_2)).toBe('103033 0001');
  expect(await dayAndSequence(dataDir, FEBRUARY_1)).toBe('103032 0002');
});

it('refuses a day’s ten thousandth DCN', async () => {
  const dataDir = folderWithCounters({ version: 1, lastTcn: 1, lastDcnByDay: { 103032: 9998 } });
  expect(await dayAndSequence(dataDir, FEBRUARY_1)).toBe('103032 9999');
  expect(errorOf(await take(dataDir)).code).toBe('station.no-dcn-left');
  expect(await dayAndSequence(dataDir, FEBRUARY_2)).toBe('103033 0001');
});

it.each([
  ['', 'station.counters-damaged'],
  ['{"version":1,"lastTcn":4', 'station.counters-damaged'],
  ['{"version":1,"lastTcn":-4,"lastDcnByDay":{}}', 'station.counters-damaged'],
  ['{"version":3}', 'station.newer-format'],
])('refuses the counters %j and leaves them alone', async (content, code) => {
  const dataDir = folderWithCounters(content);
  const before = filesIn(dataDir);
  expect(errorOf(await take(dataDir)).code).toBe(code);
  expect(filesIn(dataDir)).toEqual(before);
});

it('gives simultaneous callers a number each, and keeps few files', async () => {
  const dataDir = scratchFolder();
  const results = await Promise.all(Array.from({ length: 40 }, () => take(dataDir)));
  expect(new Set(results.map((result) => valueOf(result).tcn)).size).toBe(40);
  expect(filesIn(dataDir).size).toBeLessThanOrEqual(16);
});

it('never repeats a number across processes, some of them killed as they work', async () => {
  const [outDir, dataDir] = [scratchFolder(), scratchFolder()];
  await build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, 'number-taker.ts'),
      outDir,
      rolldownOptions: { output: { entryFileNames: 'taker.mjs' } },
    },
  });

  async function run(count: number, killedAfter = Infinity) {
    const child = spawn(process.execPath, [join(outDir, 'taker.mjs'), dataDir, String(count)]);
    const words: string[] = [];
    child.stdout.on('data', (text) => {
      words.push(...String(text).trim().split(/\s/));
      if (words.length >= 2 * killedAfter) child.kill('SIGKILL');
    });
    await once(child, 'close');
    return words;
  }

  const runs = await Promise.all([run(40), run(40), run(1000, 5), run(1000, 12)]);
  const afterwards = await run(3);
  expect([runs[0].length, runs[1].length, afterwards.length]).toEqual([80, 80, 6]);
  const numbers = [...runs.flat(), ...afterwards];
  expect(new Set(numbers).size).toBe(numbers.length);
});
