import { expect, it, onTestFinished, vi } from 'vitest';
import type { Host } from '../../../../core/host.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, draftOf, signedIn, start } from '../harness.ts';
import { codeOf } from './staff.ts';

function watch(host: Host) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const heard: string[] = [];
  host.subscribe(({ kind }) => kind.startsWith('lock') && heard.push(kind));
  return heard;
}

it('warns, then locks, unless the operator stirs', async () => {
  const { host } = await signedIn();
  const heard = watch(host);
  await host.noteActivity();
  vi.advanceTimersByTime(570_000);
  expect(heard).toEqual(['lock-warning']);
  await host.noteActivity();
  vi.advanceTimersByTime(599_000);
  valueOf(await host.listCases());
  vi.advanceTimersByTime(1000);
  expect(heard).toEqual(['lock-warning', 'lock-warning', 'locked']);
  expect(valueOf(await host.readState())).toEqual({
    phase: 'locked',
    language: 'fr',
    mode: 'production',
    username: 'jexemple',
  });
});

it('keeps a draft that was on its way, for the operator who unlocks', async () => {
  const { host, caseId, session } = await signedIn();
  const [saved] = await Promise.all([host.saveDraft({ caseId, draft: draftOf('A') }), host.lock()]);
  expect(codeOf(await host.startTraining({ language: 'en' }))).toBe('training.officer-signed-in');
  expect(codeOf(await host.unlock({ password: 'wrong' }))).toBe('host.wrong-credentials');
  expect(valueOf(await host.unlock(administrator))).toEqual(session);
  expect(valueOf(await host.readCases({ ids: [caseId] })).cases).toEqual([valueOf(saved)]);
});

it('never locks training', async () => {
  const { host } = await start(scratchFolder());
  valueOf(await host.startTraining({ language: 'en' }));
  const heard = watch(host);
  await host.noteActivity();
  await host.lock();
  vi.advanceTimersByTime(3600_000);
  expect([heard, valueOf(await host.readState()).phase]).toEqual([[], 'signed-in']);
});
