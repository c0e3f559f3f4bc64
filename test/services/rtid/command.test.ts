import { expect, it } from 'vitest';
import { writeTransaction } from '../../../core/nist/write.ts';
import { workspace } from '../../cli/efcd.ts';
import { sound } from '../../core/profiles/rcmp/packets.ts';
import { rows } from './harness.ts';

it('answers concurrent runs in turn, and goes on past an unreadable packet', async () => {
  const { runProcess, write, list, packet } = workspace();
  write('ana-example.nist', writeTransaction(sound('IMP')));
  write('bad.nist', 'not a packet');
  const rtid = (...files: string[]) =>
    runProcess('rtid', ...files, '--state', 'new/state', '--out-dir', 'out');
  const [clean, mixed] = await Promise.all([rtid('ana-example.nist'), rtid('bad.nist', 'ana-example.nist')]);

  expect([clean.status, mixed.status]).toEqual([0, 1]);
  expect(mixed.stderr).toContain('bad.nist');
  expect(list('out')).toEqual([
    '0612345000001-9000000000001-ERRT.nist',
    '0612345000001-9000000000002-ERRT.nist',
  ]);
  expect(list('out').map((name) => rows(packet(`out/${name}`), '2.8060')[0]![0])).toEqual(['30', '20']);
}, 60_000);

it('keeps a reply that it cannot write for the next run', async () => {
  const { run, write, list } = workspace();
  write('imp.nist', writeTransaction(sound('IMP')));
  write('taken', '');
  expect((await run('rtid', 'imp.nist', '--state', 'state', '--out-dir', 'taken')).status).toBe(2);
  await run('rtid', 'imp.nist', '--state', 'state', '--out-dir', 'out');
  expect(list('out')).toHaveLength(2);
}, 60_000);
