import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { purgeWholeFile } from '../../../../core/cases/editing/amendment.ts';
import { newDraft } from '../../../../core/cases/editing/new-draft.ts';
import { checkSettings } from '../../../../core/station/checks.ts';
import { simulatedTransport } from '../../../../services/rtid/transport.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { administrator, draftOf, settings, signedIn, start } from '../harness.ts';

async function inTraining(dataDir = scratchFolder()) {
  const started = await start(dataDir, {
    openTransport: async (_mode, vault, editions) => simulatedTransport(vault, editions),
  });
  return { ...started, session: valueOf(await started.host.startTraining({ language: 'fr' })) };
}

/** Begins the purge exercise, which needs no prints, and sends its packet. */
async function purge({ host, session }: Awaited<ReturnType<typeof inTraining>>, before = async () => {}) {
  const { run } = valueOf(await host.beginExercise({ exercise: 'purge', trainee: 'Sam' }));
  await before();
  const caseId = randomUUID();
  const draft = purgeWholeFile(newDraft('IMP', { ...session, language: 'fr', now: new Date() }));
  valueOf(
    await host.saveDraft({
      caseId,
      draft: { ...draft, fields: { ...draft.fields, IID: [[run!.file!.fileNumber]] } },
    }),
  );
  valueOf(await host.buildPacket({ caseId }));
}

const finished = ({ host }: Awaited<ReturnType<typeof inTraining>>) =>
  vi.waitFor(async () => {
    const { outcomes } = valueOf(await host.readTraining());
    expect(outcomes).toHaveLength(1);
    return outcomes[0]!;
  }, 10_000);

describe('training', () => {
  it('needs no set-up, and leaves it still to do', async () => {
    const { host, session, dataDir, close } = await inTraining();
    expect([session.mode, checkSettings(session.settings)]).toEqual(['training', []]);
    valueOf(await host.saveDraft({ caseId: randomUUID(), draft: draftOf('A') }));
    await close();

    const again = (await start(dataDir)).host;
    expect(valueOf(await again.readState())).toEqual({ phase: 'new' });
    valueOf(await again.setUp({ administrator, settings }));
    expect(valueOf(await again.startTraining({ language: 'fr' }))).toEqual(session);
    const ids = Object.keys(valueOf(await again.listCases()));
    expect(valueOf(await again.readCases({ ids })).cases).toHaveLength(1);
  });

  it('shares no case, key or setting with the station, and its reset spares them', async () => {
    const { host, session, dataDir, caseId } = await signedIn();
    valueOf(await host.saveDraft({ caseId, draft: draftOf('A') }));
    const stationFile = readFileSync(join(dataDir, 'station.json'));
    expect(errorOf(await host.startTraining({ language: 'en' })).code).toBe('training.officer-signed-in');
    await host.signOut();

    const training = valueOf(await host.startTraining({ language: 'en' }));
    expect(training.workingSetKey).not.toEqual(session.workingSetKey);
    expect(valueOf(await host.listCases())).toEqual({});
    valueOf(await host.saveSettings({ ...training.settings, qualityThreshold: 1 }));
    valueOf(await host.resetTraining());
    await host.signOut();

    expect(readFileSync(join(dataDir, 'station.json'))).toEqual(stationFile);
    valueOf(await host.signIn(administrator));
    expect(valueOf(await host.readCases({ ids: [caseId] })).cases).toHaveLength(1);
  });

  it('is not a mode to sign in to, and its controls work nowhere else', async () => {
    const { host, station } = await signedIn();
    expect(errorOf(await station.call('signIn', { ...administrator, mode: 'training' })).code).toBe(
      'host.bad-request',
    );
    for (const mode of ['production', 'test'] as const) {
      valueOf(await host.signIn({ ...administrator, mode }));
      const answers = await Promise.all([
        host.readTraining(),
        host.beginExercise({ exercise: 'purge', trainee: '' }),
        host.abandonExercise(),
        host.forceReply({ reply: null }),
        host.cutNetwork({ isOffline: true }),
        host.resetTraining(),
      ]);
      expect(new Set(answers.map((answer) => errorOf(answer).code))).toEqual(
        new Set(['training.only-in-training']),
      );
    }
  });

  it('holds a packet through an outage, judges it, and keeps the result', async () => {
    const training = await inTraining();
    const { host, dataDir, close } = training;
    await purge(training, async () => void valueOf(await host.cutNetwork({ isOffline: true })));
    expect(valueOf(await host.exchangeNow()).queued).toBe(1);
    expect(valueOf(await host.readTraining())).toMatchObject({ isOffline: true, run: { hasQueued: true } });

    valueOf(await host.cutNetwork({ isOffline: false }));
    const outcome = await finished(training);
    expect(outcome).toMatchObject({ exercise: 'purge', trainee: 'Sam' });
    expect(outcome.marks.map(({ isPassed }) => isPassed)).toEqual([true, true, true]);
    await close();
    expect(await finished(await inTraining(dataDir))).toEqual(outcome);
  });

  it('does not judge an exercise by the cases of the one before, and clears an abandoned scene', async () => {
    const training = await inTraining();
    const { host } = training;
    await purge(training);
    await finished(training);
    expect(valueOf(await host.beginExercise({ exercise: 'purge', trainee: '' })).run).toBeDefined();
    expect(valueOf(await host.beginExercise({ exercise: 'rejection', trainee: '' })).forced).toBe(
      'errt-quality',
    );
    const after = valueOf(await host.abandonExercise());
    expect([after.run, after.forced, after.outcomes.length]).toEqual([undefined, undefined, 1]);
  });

  it('sends what was left waiting before it sets a scene', async () => {
    const training = await inTraining();
    const { host } = training;
    await purge(training, async () => void valueOf(await host.cutNetwork({ isOffline: true })));
    expect(valueOf(await host.beginExercise({ exercise: 'outage', trainee: '' })).isOffline).toBe(true);
    expect(valueOf(await host.readOutbox()).queued).toBe(0);
  });

  it('is reset whole, even when its results are damaged, and works afterwards', async () => {
    const training = await inTraining();
    const { host, dataDir } = training;
    await purge(training, async () => void valueOf(await host.cutNetwork({ isOffline: true })));
    valueOf(await host.forceReply({ reply: 'silence' }));
    writeFileSync(join(dataDir, 'training', 'exercises'), 'damaged');
    expect(errorOf(await host.readTraining()).code).toBe('station.damaged');

    expect(valueOf(await host.resetTraining())).toEqual({ outcomes: [], isOffline: false });
    expect([valueOf(await host.listCases()), valueOf(await host.readOutbox()).queued]).toEqual([{}, 0]);
    await purge(training);
    await finished(training);
  });
});

it('names the trainee, and flags their packets, in the language in which they came in', async () => {
  const { session } = await inTraining();
  const { fields } = newDraft('IMM', { ...session, language: session.settings.language, now: new Date() });
  expect(fields).toMatchObject({ NFT: [['Stagiaire']], LGF: [['F']] });
});
