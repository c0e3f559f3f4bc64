import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { RetentionPolicy } from '../../../../../core/cases/retention/policy.ts';
import { DAY_MS } from '../../../../../core/dates.ts';
import { errorOf, valueOf } from '../../../../support/results.ts';
import { filesIn, scratchFolder } from '../../../../support/scratch.ts';
import { addAgency, hire } from '../../access/staff.ts';
import { draftOf } from '../../harness.ts';
import { submittingStation, fakeLink, replyTo, resultFor } from '../../outbox/submitting-station.ts';

const days = { IMM: 2, VER: 2, IMA: 2, IMP: 2 };

async function withSettledCase(action: RetentionPolicy['action']) {
  const link = fakeLink();
  const station = await submittingStation(link);
  const { host } = station;
  const folder = scratchFolder();
  async function enrol(reply?: typeof resultFor) {
    const built = await station.submit('IMM');
    await station.exchange();
    if (reply) link.mailbox.push(reply(built.tcn));
    await station.exchange();
    return built;
  }
  const settled = await enrol(resultFor);
  valueOf(await host.saveRetention({ days, action, folder }));
  const preview = async () => valueOf(await host.previewRetention());
  const run = async () => host.runRetention({ asOf: (await preview()).asOf });
  const ids = async () => Object.keys(valueOf(await host.listCases()));
  return { ...station, link, folder, settled, enrol, preview, run, ids };
}

test('only a settled case is deleted, after its period, and no file is left of it', async () => {
  const { host, clock, caseId, dataDir, settled, enrol, submit, link, preview, run, ids } =
    await withSettledCase('delete');
  valueOf(await host.saveDraft({ caseId, draft: draftOf('A') }));
  await enrol();
  await enrol((tcn) => replyTo(tcn, 'ERRT'));
  const hit = await enrol((tcn) => replyTo(tcn, 'SRE', { 875: [['Y']], 8953: [['01', 'I', '7']] }));
  link.deliver = () => Promise.resolve({ kind: 'not-sent', problem: { code: 'post.no-tcr' } });
  await submit('IMM');
  expect((await preview()).due).toEqual([]);

  clock.offset = 3 * DAY_MS;
  expect(valueOf(await run()).removed).toEqual([settled.caseId]);
  expect(await ids()).toHaveLength(5);
  expect(
    [...filesIn(join(dataDir, 'production')).keys()].filter((path) => path.includes(settled.caseId)),
  ).toEqual([]);

  valueOf(await host.markReviewed({ caseId: hit.caseId }));
  clock.offset = 6 * DAY_MS;
  const { asOf, due } = await preview();
  expect(due.map((each) => each.caseId)).toEqual([hit.caseId]);
  clock.offset = 900 * DAY_MS;
  expect(errorOf(await host.runRetention({ asOf })).code).toBe('retention.stale-preview');
});

test('an archived case comes back whole and starts a new period, but not from a damaged archive', async () => {
  const { host, clock, dataDir, settled, read, preview, run, ids } = await withSettledCase('archive');
  const held = () =>
    [...filesIn(join(dataDir, 'production'))].filter(
      ([path]) => path.includes(settled.caseId) && !path.startsWith('unsettled'),
    );
  const [record, files] = [await read(settled.caseId), held()];
  clock.offset = 3 * DAY_MS;
  const path = valueOf(await run()).archive!;
  const whole = readFileSync(path);
  writeFileSync(path, whole.subarray(0, -1));
  expect(errorOf(await host.restoreArchive({ path })).code).toBe('backup.cut-off');
  expect(await ids()).toEqual([]);

  writeFileSync(path, whole);
  expect(valueOf(await host.restoreArchive({ path }))).toEqual({ restored: 1, present: 0 });
  expect(valueOf(await host.restoreArchive({ path }))).toEqual({ restored: 0, present: 1 });
  expect(await read(settled.caseId)).toEqual(record);
  expect(held()).toEqual(files);
  expect((await preview()).due).toEqual([]);
});

test('a damaged case is archived only once it is recovered, and no backup then misses it', async () => {
  const { host, clock, dataDir, folder, settled, run } = await withSettledCase('archive');
  const backup = { folder: scratchFolder(), password: 'a phrase for the safe' };
  const { path } = valueOf(await host.createBackup(backup));
  const { caseId, tcn } = settled;
  writeFileSync(join(dataDir, 'production/attachments', caseId, `${tcn}.nist`), 'damaged');
  clock.offset = 3 * DAY_MS;
  expect([valueOf(await run()), filesIn(folder).size]).toEqual([{ removed: [] }, 0]);
  expect(valueOf(await host.readRetention()).lastRun?.problem?.code).toBe('retention.damaged');
  expect(valueOf(await host.readBackups()).damage).toMatchObject([{ caseId, kind: 'damaged' }]);

  valueOf(await host.recoverCase({ caseId, file: { path, password: backup.password } }));
  expect(valueOf(await run()).removed).toEqual([caseId]);
  expect(valueOf(await host.createBackup(backup)).damaged).toBe(0);
});

test('nothing goes if the archive cannot be written', async () => {
  const { clock, folder, run, ids } = await withSettledCase('archive');
  clock.offset = 3 * DAY_MS;
  rmSync(folder, { recursive: true });
  expect(errorOf(await run()).code).toBe('station.not-found');
  expect(await ids()).toHaveLength(1);
});

test('nothing goes that the audit log cannot record', async () => {
  const { host, clock, dataDir, settled, run, ids } = await withSettledCase('delete');
  clock.offset = 3 * DAY_MS;
  const segment = join(dataDir, 'audit/log/000000.log');
  renameSync(segment, `${segment}.aside`);
  mkdirSync(segment);
  expect(errorOf(await run()).code).toMatch(/^station\./);
  expect(await ids()).toEqual([settled.caseId]);

  rmSync(segment, { recursive: true });
  renameSync(`${segment}.aside`, segment);
  expect(valueOf(await run()).removed).toEqual([settled.caseId]);
  const { entries } = valueOf(await host.readAudit({ filter: { text: settled.tcn }, limit: 1 }));
  expect(entries).toMatchObject([{ action: 'run-retention', caseId: settled.caseId }]);
});

test('no file is left of a second agency’s case', async () => {
  const { host, clock, dataDir, enrol, run } = await withSettledCase('delete');
  const { id } = await addAgency(host);
  valueOf(await host.signIn(await hire(host, 'alex', ['enrolment-officer', 'administrator'], id)));
  const { caseId } = await enrol(resultFor);
  const held = () => [...filesIn(dataDir).keys()].filter((path) => path.includes(caseId));
  expect(held()).toContain(`production/agencies/${caseId}.${id}`);
  clock.offset = 3 * DAY_MS;
  expect(valueOf(await run()).removed).toContain(caseId);
  expect(held()).toEqual([]);
});

test('between shifts a case goes by itself, but not on the word of a clock that has jumped', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const { host, clock, dataDir } = await withSettledCase('delete');
  valueOf(await host.signOut());
  const state = () => readFileSync(join(dataDir, 'production/retention')).toString('hex');
  async function casesOnDay(day: number) {
    clock.offset = day * DAY_MS;
    // A run writes the state at most twice, so after three writes one run has ended.
    for (let writes = 0; writes < 3; writes++) {
      const before = state();
      await vi.waitFor(() => {
        vi.advanceTimersByTime(5 * 60_000);
        expect(state()).not.toBe(before);
      }, 10_000);
    }
    return filesIn(join(dataDir, 'production/cases')).size;
  }
  expect(await casesOnDay(400)).toBe(1);
  expect(await casesOnDay(6)).toBe(1);
  expect(await casesOnDay(12)).toBe(0);
});
