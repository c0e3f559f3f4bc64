import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { eventsOf } from '../../../../core/cases/case.ts';
import type { Draft } from '../../../../core/cases/draft.ts';
import { takeFlat } from '../../../../core/cases/editing/attempts.ts';
import { doubtsAbout } from '../../../../core/cases/editing/doubts.ts';
import { confirmDoubt, setField } from '../../../../core/cases/editing/edits.ts';
import { samePrintsAs } from '../../../../core/cases/editing/same-prints.ts';
import type { CaseEvent } from '../../../../core/cases/events.ts';
import { DAY_MS } from '../../../../core/dates.ts';
import type { FlatPosition } from '../../../../core/fingers/positions.ts';
import type { Host } from '../../../../core/host.ts';
import { fail } from '../../../../core/result.ts';
import { caseStore } from '../../../../electron/station/vault/case-store.ts';
import { enrolmentList } from '../../../../electron/station/vault/enrolment-list.ts';
import { linkedCases } from '../../../../electron/station/vault/linked-cases.ts';
import { openOwners } from '../../../../electron/station/vault/owners.ts';
import { sealedFolder } from '../../../../services/disk/sealed-folder.ts';
import { prepareFlat } from '../../../../services/imaging/prepare-flat.ts';
import type { ImagingService } from '../../../../services/imaging/service.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { filesIn, scratchFolder } from '../../../support/scratch.ts';
import { addAgency, hire } from '../access/staff.ts';
import { draftOf, flatImport, realImaging, resume, signedIn } from '../harness.ts';
import { submittingStation, fakeLink, resultFor } from '../outbox/submitting-station.ts';

const prepared = (person: number, shown: FlatPosition, attempt: number, position = shown) =>
  prepareFlat({
    file: greyPng(synthesiseFlat({ person, position: shown, attempt }).image),
    position,
    source: 'livescan',
    missing: [],
  });

const FLATS = {
  thumbs: await prepared(1, 15, 0),
  'thumbs again': await prepared(1, 15, 1),
  'a stranger’s thumbs': await prepared(2, 15, 0),
  right: await prepared(1, 13, 0),
  'right, as left': await prepared(1, 13, 1, 14),
};
type Shown = keyof typeof FLATS;

const imaging: ImagingService = {
  ...realImaging,
  prepareFlat: ({ file }) => Promise.resolve(FLATS[new TextDecoder().decode(file) as Shown]),
};

const renamed = (draft: Draft, ...name: string[]) => setField('NAME', [name])(draft);
const doubtsIn = (draft: Draft) =>
  draft.flats.flatMap((flat) => doubtsAbout(draft, flat).filter(({ samePrints }) => samePrints));
const draftIn = async (host: Host, caseId: string) =>
  valueOf(await host.readCases({ ids: [caseId] })).cases[0]!.draft;

async function enrol(host: Host, blank: Draft, shown: Shown = 'thumbs', position: FlatPosition = 15) {
  const caseId = randomUUID();
  valueOf(await host.saveDraft({ caseId, draft: blank }));
  const flat = valueOf(await host.importFlat({ ...flatImport(caseId, shown), position }));
  const draft = takeFlat(flat, [])(blank);
  valueOf(await host.saveDraft({ caseId, draft }));
  return { caseId, flat, draft };
}

describe('prints that another case has', { timeout: 120_000 }, () => {
  it('are a doubt under another identity, a notice under the same, and nothing to a stranger', async () => {
    const { host } = await signedIn({ imaging });
    const first = await enrol(host, draftOf('Essai'));
    expect((await enrol(host, draftOf('Autre'), 'a stranger’s thumbs')).flat.earlier).toBeUndefined();

    const { draft, flat } = await enrol(host, draftOf(''), 'thumbs again');
    expect(flat.notices).toEqual(first.flat.notices);
    expect(doubtsIn(draft)).toEqual([]);
    expect(doubtsIn(renamed(draft, 'Témoin'))).toMatchObject([
      {
        code: 'capture.earlier.other-draft',
        params: { name: 'ESSAI' },
        samePrints: { caseId: first.caseId },
      },
    ]);
    const same = renamed(draft, 'essai');
    expect(samePrintsAs(same, same.flats[0]!)).toMatchObject([{ isDoubt: false, caseId: first.caseId }]);
  });

  it('are found on the other hand', async () => {
    const { host } = await signedIn({ imaging });
    await enrol(host, draftOf('Essai'), 'right', 13);
    expect(doubtsIn((await enrol(host, draftOf('Autre'), 'right, as left', 14)).draft)).toHaveLength(1);
  });

  it('are not found in their own case, in another agency’s, or for a verification', async () => {
    const { host } = await signedIn({ imaging });
    const { caseId, flat } = await enrol(host, draftOf('Essai'));
    expect(valueOf(await host.importFlat(flatImport(caseId, 'thumbs again'))).earlier).toBeUndefined();
    expect((await enrol(host, { ...draftOf(''), type: 'VER' })).flat.earlier).toBeUndefined();

    valueOf(await host.signIn(await hire(host, 'alex', ['supervisor'], (await addAgency(host)).id)));
    const theirs = await enrol(host, draftOf('Autre'));
    expect(theirs.flat.earlier).toBeUndefined();
    const earlier = [{ caseId, imageId: flat.imageId }];
    const linked = { ...theirs.draft, flats: [{ ...theirs.draft.flats[0]!, earlier }] };
    valueOf(await host.saveDraft({ caseId: theirs.caseId, draft: linked }));
    expect(JSON.stringify(await draftIn(host, theirs.caseId))).not.toMatch(/essai/i);
  });

  it('follow the other draft as it is named and discarded, and are a doubt there too', async () => {
    const { host, dataDir } = await signedIn({ imaging });
    const first = await enrol(host, draftOf(''));
    const second = await enrol(host, draftOf('Autre'));
    expect(doubtsIn(second.draft)).toMatchObject([{ code: 'capture.earlier.nameless' }]);

    valueOf(await host.saveDraft({ caseId: first.caseId, draft: renamed(first.draft, 'Essai') }));
    expect(doubtsIn(await draftIn(host, second.caseId))).toMatchObject([{ params: { name: 'ESSAI' } }]);
    expect(doubtsIn(await draftIn(host, first.caseId))).toMatchObject([{ params: { name: 'AUTRE' } }]);

    const pathsOfFirst = () => [...filesIn(dataDir).keys()].filter((path) => path.includes(first.caseId));
    expect(pathsOfFirst().filter((path) => path.endsWith('.templates'))).toHaveLength(1);
    valueOf(await host.discardDraft({ caseId: first.caseId }));
    expect(pathsOfFirst()).toEqual([]);
    expect(JSON.stringify(await draftIn(host, second.caseId))).not.toMatch(/essai/i);
    expect((await enrol(host, draftOf('Autre'))).flat.earlier).toMatchObject([{ caseId: second.caseId }]);
  });

  it('stop the packet until confirmed for that very identity, and leave no other name in the case', async () => {
    const { host, submit, read } = await submittingStation();
    const first = await submit('IMM');
    const { draft: model } = await read(first.caseId);
    const caseId = randomUUID();
    const flat = valueOf(await host.importFlat(flatImport(caseId)));
    const draft = takeFlat(flat, [])(renamed({ ...model, flats: [] }, 'Autre', 'Ana'));
    async function builds(saved: Draft) {
      valueOf(await host.saveDraft({ caseId, draft: saved }));
      return (await host.buildPacket({ caseId })).ok;
    }
    expect(doubtsIn(draft)).toMatchObject([{ params: { name: 'COTE, ANA', dcn: first.dcn } }]);
    expect(await builds(draft)).toBe(false);
    const confirmed = confirmDoubt(15, doubtsIn(draft)[0]!.key)(draft);
    valueOf(await host.saveDraft({ caseId, draft: confirmed }));
    expect(await builds(renamed(confirmed, 'Tiers', 'Ana'))).toBe(false);
    expect(await builds(confirmed)).toBe(true);

    const record = await read(caseId);
    expect(eventsOf(record, 'doubt-confirmed')).toMatchObject([{ doubt: { params: { dcn: first.dcn } } }]);
    expect(JSON.stringify(record)).not.toMatch(/c[oô]t[eé]/i);
  });

  it('are judged by an amended identity, and no longer once that enrolment is purged', async () => {
    const { host, submit, read } = await submittingStation();
    const first = await read((await submit('IMM')).caseId);
    const second = await enrol(host, { ...first.draft, flats: [] });
    expect(doubtsIn(second.draft)).toEqual([]);
    const vault = sealedFolder(scratchFolder(), randomBytes(32));
    const [index, owners] = [new Map<string, number>(), await openOwners(vault)];
    const stored = caseStore(vault, index);
    const cases = linkedCases(stored, enrolmentList(stored, index, owners), owners);
    await cases.write({ ...first, id: second.caseId, draft: second.draft, events: [] });
    async function doubtsAfter(revision: number, event: CaseEvent) {
      await cases.write({ ...first, revision, events: [...first.events, event] });
      return doubtsIn(valueOf(await cases.read(second.caseId))!.draft);
    }
    const by = { at: first.updatedAt, byCaseId: randomUUID() };
    const fields = { NAME: [['Nouveau', 'Ana']] };
    expect(await doubtsAfter(8, { ...by, kind: 'amended', fields })).toMatchObject([
      { params: { name: 'NOUVEAU, ANA' } },
    ]);
    await cases.write({
      ...first,
      id: second.caseId,
      revision: 7,
      draft: renamed(second.draft, 'Autre'),
      events: [],
    });
    expect(await doubtsAfter(9, { ...by, kind: 'purged' })).toEqual([]);
  });

  it('are not found in an archived case, until it is brought back', async () => {
    const link = fakeLink();
    const { host, submit, exchange, clock, dataDir } = await submittingStation(link);
    const first = await submit('IMM');
    await exchange();
    link.mailbox.push(resultFor(first.tcn));
    await exchange();
    const days = { IMM: 2, VER: 2, IMA: 2, IMP: 2 };
    valueOf(await host.saveRetention({ days, action: 'archive', folder: scratchFolder() }));
    clock.offset = 3 * DAY_MS;
    const { asOf } = valueOf(await host.previewRetention());
    const path = valueOf(await host.runRetention({ asOf })).archive!;
    const found = async () => valueOf(await host.importFlat(flatImport(randomUUID()))).earlier;
    expect(existsSync(join(dataDir, 'production', 'attachments', first.caseId))).toBe(false);
    expect(await found()).toBeUndefined();
    valueOf(await host.restoreArchive({ path }));
    expect(await found()).toMatchObject([{ caseId: first.caseId }]);
  });
});

describe('enrolments without sound templates', { timeout: 120_000 }, () => {
  async function withTemplates(harm: (path: string) => void) {
    const { host, dataDir, close } = await signedIn({ imaging });
    const paths: string[] = [];
    for (let made = 0; made < 4; made++) {
      const folder = join(dataDir, 'production', 'attachments', (await enrol(host, draftOf('Essai'))).caseId);
      paths.push(
        join(
          folder,
          readdirSync(folder).find((name) => name.endsWith('.templates'))!,
        ),
      );
    }
    await close();
    for (const path of paths) harm(path);
    return { dataDir, paths };
  }

  it('get them in the background, once', async () => {
    const { dataDir, paths } = await withTemplates((path) => rmSync(path));
    const takeTemplates = vi.fn<ImagingService['takeTemplates']>(imaging.takeTemplates);
    const first = await resume(dataDir, { imaging: { ...imaging, takeTemplates } });
    await vi.waitFor(() => expect(paths.filter(existsSync)).toEqual(paths), 60_000);
    expect(readFileSync(paths[0]!).includes('template')).toBe(false);
    await first.close();

    const { host } = await resume(dataDir, { imaging: { ...imaging, takeTemplates } });
    expect((await enrol(host, draftOf('Autre'))).flat.earlier).toHaveLength(4);
    expect(takeTemplates).toHaveBeenCalledTimes(4);
  });

  it('are counted in a notice for as long as they cannot be searched', async () => {
    const { dataDir } = await withTemplates((path) => writeFileSync(path, 'damaged'));
    const takeTemplates = () => Promise.resolve(fail('image.timed-out'));
    const { host } = await resume(dataDir, { imaging: { ...imaging, takeTemplates } });
    const { flat } = await enrol(host, draftOf('Autre'));
    expect(flat.notices).toContainEqual({ code: 'capture.earlier.incomplete', params: { count: 4 } });
  });
});
