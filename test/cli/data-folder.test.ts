import { once } from 'node:events';
import { watch } from 'node:fs';
import { expect, it } from 'vitest';
import { textAt } from '../../core/nist/transaction.ts';
import { holdNumbersAfterRestore } from '../../services/numbers/after-restore.ts';
import { valueOf } from '../support/results.ts';
import { examplePath, workspace } from './efcd.ts';

const COUNTERS = 'station/production/control-numbers/0612345';
const BUILD = ['build', examplePath('ima.json'), '-o'];

function withRange(first: number, last: number) {
  const folder = workspace();
  const counters = { version: 1, lastTcn: 0, lastDcnByDay: {}, tcnRange: { first, last } };
  folder.write(`${COUNTERS}/1.json`, JSON.stringify(counters));
  return folder;
}

it('builds with the folder’s range and tables, and not after a restore', async () => {
  const { runProcess, write, packet, path } = withRange(700, 701);
  write(
    'station/tables/1.json',
    JSON.stringify({ version: 1, inForce: '002', updates: [{ version: '002', tables: [] }] }),
  );
  expect((await runProcess(...BUILD, 'a.nist')).stderr).toContain('rolls over');
  expect(['1.009', '2.8911'].map((tag) => textAt(packet('a.nist'), tag))).toEqual(['0612345000700', '002']);
  expect((await runProcess('validate', 'a.nist')).status).toBe(0);
  expect((await runProcess('validate', 'a.nist', '--data-dir', 'other')).stdout).toContain('2.8911');

  valueOf(await holdNumbersAfterRestore(path('station'), { backupAt: new Date(), now: new Date() }));
  expect(await runProcess(...BUILD, 'b.nist')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('restored'),
  });
}, 60_000);

it('repeats no TCN across simultaneous builds, some killed as the counters are written', async () => {
  const { start, run, list, packet, path } = withRange(500, 599);
  const builds = [0, 1, 2, 3, 4, 5].map((index) => start(...BUILD, `${index}.nist`));
  const victims = builds.slice(0, 3);
  const watcher = watch(path(COUNTERS), () => victims.pop()?.kill('SIGKILL'));
  const endings = await Promise.all(builds.map((build) => once(build, 'exit')));
  watcher.close();
  expect(endings.slice(3).map(([status]) => status)).toEqual([0, 0, 0]);
  expect(endings.map(([, signal]) => signal)).toContain('SIGKILL');
  expect((await run(...BUILD, 'last.nist')).status).toBe(0);

  const tcns = list()
    .filter((name) => name.endsWith('.nist'))
    .map((name) => textAt(packet(name), '1.009'));
  expect(new Set(tcns).size).toBe(tcns.length);
  for (const tcn of tcns) expect(tcn).toMatch(/^06123450005\d\d$/);
}, 60_000);
