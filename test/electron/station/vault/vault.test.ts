import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import type { Host } from '../../../../core/host.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { filesIn } from '../../../support/scratch.ts';
import { administrator, draftOf, flatImport, quickServices, resume, signedIn } from '../harness.ts';

const casePath = (dataDir: string, id: string, revision: number) =>
  join(dataDir, 'production', 'cases', `${id}.${revision}.case`);

/** The audit log grows even with a call that is refused, and retention notes the clock at each sign-in. */
const filesBesideRecords = (dataDir: string) =>
  [...filesIn(dataDir)].filter(([path]) => !path.startsWith('audit/') && path !== 'production/retention');

const inTwoDays = () => new Date(Date.now() + 48 * 3600_000);

async function saveWithFlat(host: Host, caseId: string) {
  const flat = valueOf(await host.importFlat(flatImport(caseId)));
  valueOf(
    await host.saveDraft({
      caseId,
      draft: draftOf('Tremblay', [{ ...flat, marks: [], attempt: 1, confirmed: [] }]),
    }),
  );
  return { caseId, imageId: flat.imageId };
}

describe('cases', () => {
  it('are saved in the order sent, and survive a restart', async () => {
    const { host, caseId, dataDir, close, session } = await signedIn();
    const saves = ['C', 'Cô', 'Côté'].map((name) => host.saveDraft({ caseId, draft: draftOf(name) }));
    await close();
    const saved = (await Promise.all(saves)).map(valueOf);
    expect(saved.map(({ revision }) => revision)).toEqual([1, 2, 3]);
    expect(saved[2]).toMatchObject({
      draft: draftOf('Côté'),
      events: [{ kind: 'opened', operatorId: session.operator.id }],
    });
    expect(readdirSync(join(dataDir, 'production', 'cases'))).toHaveLength(1);

    const again = (await resume(dataDir)).host;
    expect(valueOf(await again.listCases())).toEqual({ [caseId]: 3 });
    expect(valueOf(await again.readCases({ ids: [caseId, randomUUID()] }))).toEqual({
      cases: [saved[2]],
      damaged: [],
    });
  });

  it('keep a draft sent just before signing out', async () => {
    const { host, caseId } = await signedIn();
    const answers = await Promise.all([
      host.importFlat(flatImport(caseId)),
      host.saveDraft({ caseId, draft: draftOf('A') }),
      host.signOut(),
    ]);
    expect(answers.map(({ ok }) => ok)).toEqual([true, true, true]);
  });

  it('come back at their latest revision after a crash in the middle of a save', async () => {
    const { host, caseId, dataDir, close } = await signedIn();
    for (let save = 0; save < 9; save++) await host.saveDraft({ caseId, draft: draftOf('Old') });
    const old = readFileSync(casePath(dataDir, caseId, 9));
    await host.saveDraft({ caseId, draft: draftOf('New') });
    await close();
    writeFileSync(casePath(dataDir, caseId, 9), old);
    writeFileSync(join(dataDir, 'production', 'cases', `.${randomUUID()}.tmp`), 'half');

    const { cases } = valueOf(await (await resume(dataDir)).host.readCases({ ids: [caseId] }));
    expect(cases[0]!.draft).toEqual(draftOf('New'));
    expect(readdirSync(join(dataDir, 'production', 'cases'))).toEqual([`${caseId}.10.case`]);
  });

  it('keep their last revision when a save cannot be written', async () => {
    const { host, caseId, dataDir } = await signedIn();
    const saved = valueOf(await host.saveDraft({ caseId, draft: draftOf('Kept') }));
    mkdirSync(casePath(dataDir, caseId, 2));
    expect(errorOf(await host.saveDraft({ caseId, draft: draftOf('Lost') })).code).toMatch(/^station\./);
    expect(valueOf(await host.readCases({ ids: [caseId] })).cases).toEqual([saved]);
  });

  it('name one that holds another’s bytes as damaged, and leave it and its images alone', async () => {
    const { host, caseId, dataDir, close } = await signedIn();
    const sound = randomUUID();
    const image = await saveWithFlat(host, caseId);
    await host.saveDraft({ caseId: sound, draft: draftOf('Sound') });
    await close();
    copyFileSync(casePath(dataDir, sound, 1), casePath(dataDir, caseId, 1));
    const before = filesBesideRecords(dataDir);

    const again = (await resume(dataDir, { now: inTwoDays })).host;
    expect(valueOf(await again.readCases({ ids: [caseId, sound] }))).toMatchObject({
      cases: [{ id: sound }],
      damaged: [caseId],
    });
    expect(errorOf(await again.saveDraft({ caseId, draft: draftOf('Over') })).code).toBe('station.damaged');
    expect(errorOf(await again.discardDraft({ caseId })).code).toBe('station.damaged');
    expect((await again.readImage(image)).ok).toBe(true);
    expect(filesBesideRecords(dataDir)).toEqual(before);
  });

  it('leave nothing once discarded', async () => {
    const { host, caseId, dataDir } = await signedIn();
    const image = await saveWithFlat(host, caseId);
    await host.readImage(image);
    valueOf(await host.discardDraft({ caseId }));
    expect(valueOf(await host.listCases())).toEqual({});
    expect(errorOf(await host.readImage(image)).code).toBe('host.no-such-image');
    expect(readdirSync(dataDir, { recursive: true }).join()).not.toContain(caseId);
  });
});

describe('the files', () => {
  it('hold no personal data in clear, in their bytes or their names', async () => {
    const { host, caseId, dataDir } = await signedIn();
    await saveWithFlat(host, caseId);
    const files = filesIn(dataDir);
    const everything = [...files].flat().join('\n');
    expect(filesBesideRecords(dataDir)).toHaveLength(5);
    expect([...files.keys()]).toContain('audit/log/000000.log');
    for (const secret of ['Tremblay', 'ridges', 'OTTAWA', 'Exemple', ...Object.values(administrator)]) {
      expect(everything).not.toContain(secret);
    }
  });

  it.skipIf(process.platform === 'win32')('are closed to other accounts', async () => {
    const { host, caseId, dataDir } = await signedIn();
    await saveWithFlat(host, caseId);
    const open = ['production', ...filesIn(dataDir).keys()].filter(
      (path) => statSync(join(dataDir, path)).mode & 0o077,
    );
    expect(open).toEqual([]);
  });
});

describe('images', () => {
  it('are read back by their own case only', async () => {
    const { host, caseId } = await signedIn();
    const image = await saveWithFlat(host, caseId);
    expect(valueOf(await host.readImage(image)).wsq).toEqual(flatImport(caseId).file);
    expect(errorOf(await host.readImage({ ...image, caseId: randomUUID() })).code).toBe('host.no-such-image');
  });

  it('are decoded once for many scores, of boxes that fit', async () => {
    const decodeWsq = vi.fn<typeof quickServices.decodeWsq>(quickServices.decodeWsq);
    const { host, caseId } = await signedIn({ decodeWsq });
    const image = await saveWithFlat(host, caseId);
    const score = (left: number, right: number) =>
      host.scoreBox({ ...image, box: { left, right, top: 0, bottom: 100 } });
    expect([valueOf(await score(0, 2)), valueOf(await score(196, 200))]).toEqual([2, 4]);
    expect(errorOf(await score(196, 201)).code).toBe('host.box-outside');
    expect(errorOf(await score(9, 9)).code).toBe('host.box-outside');
    expect(decodeWsq).toHaveBeenCalledOnce();
  });

  it('are refused before any work when the disk is nearly full, while drafts still save', async () => {
    const prepareFlat = vi.fn<typeof quickServices.imaging.prepareFlat>();
    const imaging = { ...quickServices.imaging, prepareFlat };
    const { host, caseId } = await signedIn({ imaging, freeBytes: () => Promise.resolve(50e6) });
    expect(errorOf(await host.importFlat(flatImport(caseId)))).toMatchObject({
      code: 'station.disk-low',
      params: { free: 50 },
    });
    expect(prepareFlat).not.toHaveBeenCalled();
    expect((await host.saveDraft({ caseId, draft: draftOf('A') })).ok).toBe(true);
  });

  it('that no draft names are spared for a day, then cleared away', async () => {
    const { host, caseId, dataDir, close } = await signedIn();
    const neverSaved = randomUUID();
    const images = [
      await saveWithFlat(host, caseId),
      await saveWithFlat(host, caseId),
      { caseId: neverSaved, imageId: valueOf(await host.importFlat(flatImport(neverSaved))).imageId },
    ];
    const survivors = async (reader: Host) =>
      (await Promise.all(images.map((image) => reader.readImage(image)))).map(({ ok }) => ok);

    await host.signIn(administrator);
    expect(await survivors(host)).toEqual([true, true, true]);
    await close();
    expect(await survivors((await resume(dataDir, { now: inTwoDays })).host)).toEqual([false, true, false]);
  });
});
