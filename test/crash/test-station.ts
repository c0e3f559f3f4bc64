// A station with cheap image work and a pair of folders for the RCMP. It needs no test runner.

import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Draft } from '../../core/cases/draft.ts';
import { setField } from '../../core/cases/editing/edits.ts';
import { marksOn } from '../../core/cases/editing/flats.ts';
import { newDraft } from '../../core/cases/editing/new-draft.ts';
import { FINGERS_OF } from '../../core/fingers/positions.ts';
import { blankImage } from '../../core/imaging/image.ts';
import { ok } from '../../core/result.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/station/settings.ts';
import { DEFAULT_TRANSPORT } from '../../core/station/transport/settings.ts';
import { hostFrom } from '../../core/wire.ts';
import { startDevices } from '../../electron/devices/hub.ts';
import type { Services } from '../../electron/station/operations/context.ts';
import { openStation } from '../../electron/station/station.ts';
import { decodeWsq } from '../../native/wsq.ts';
import type { PreparedFlat } from '../../services/imaging/prepare-flat.ts';
import { inProcessImaging } from '../../services/imaging/service.ts';
import { folderTransport } from '../../services/transport/folder.ts';
import { replyPacket, type Values } from '../electron/station/outbox/reply-packet.ts';
import { remembered } from '../support/remembered.ts';
import { valueOf } from '../support/results.ts';

export const ACCOUNT = { name: 'Officer 17', username: 'officer17', password: 'a long practice phrase' };
export const COLLEAGUE = { name: 'Officer 21', username: 'officer21', password: 'lantern gravel Ottawa 62' };
export const LEAVER = { name: 'Officer 22', username: 'officer22', password: 'thistle canoe Moncton 85' };
export const BACKUP_PASSWORD = 'a phrase for the backup alone';

export const SETTINGS: Settings = {
  ...DEFAULT_SETTINGS,
  language: 'en',
  agency: 'ON12345',
  destination: 'ON00001',
  location: 'OTTAWA',
  equipment: ['ACME', 'FLAT 60', 'SN-0001'],
};

export const foldersIn = (root: string) => ({ outgoing: join(root, 'out'), incoming: join(root, 'in') });

/** An acknowledgement, a result or a rejection. The same arguments give the same bytes. */
export function replyBytes(tcr: string, type: 'ACKT' | 'SRE' | 'ERRT') {
  const header = { 4: [[type]], 9: [[`${type}${tcr}`]], 10: [[tcr]] };
  const details: Values = {
    ACKT: {},
    SRE: { 875: [['Y']], 8953: [['04', 'N', tcr.slice(1)]], 8971: [['20400101']] },
    ERRT: { 8060: [['IMG70', 'poor']] },
  }[type];
  return replyPacket(header, details);
}

/** The same thumbs come again and again, and their templates would be most of the work. */
const takeTemplates = remembered(inProcessImaging.takeTemplates);

/** The station's data is in `root/name`. Nothing is sent until `connect` is called. */
export async function openTestStation(
  root: string,
  name: string,
  thumbs?: PreparedFlat,
  changes?: Partial<Services>,
) {
  const folder = foldersIn(root);
  for (const path of Object.values(folder)) mkdirSync(path, { recursive: true });
  // A reply is taken once it has lain still for a second, so this clock gains a second at each look.
  let elapsed = 0;
  const transport = folderTransport(
    { ...DEFAULT_TRANSPORT, kind: 'folder', folder },
    () => (elapsed += 1000),
  );
  let isConnected = false;

  const station = valueOf(
    await openStation(join(root, name), {
      devices: startDevices({
        imaging: inProcessImaging,
        drivers: () => ({ scanners: [], accessories: [] }),
      }),
      imaging: {
        ...inProcessImaging,
        prepareFlat: async () => ok(thumbs!),
        takeTemplates,
        // Every applicant gives these thumbs, so they must match nobody's.
        takeFingerTemplate: ({ finger }) =>
          inProcessImaging.takeFingerTemplate({ finger, image: blankImage(40, 40) }),
        close: async () => undefined,
      },
      decodeWsq,
      openTransport: async () => (isConnected ? transport : undefined),
      now: () => new Date(),
      freeBytes: async () => 1e12,
      passwordCost: 4,
      ...changes,
    }),
  );
  const host = hostFrom(station.call, station.subscribe);

  const importThumbs = (caseId: string) =>
    host.importFlat({ caseId, file: thumbs!.wsq, position: 15, source: 'livescan', missing: [] });

  /** The draft of an applicant who has only thumbs, and so needs one image. */
  async function draftFor(surname: string, flat: Awaited<ReturnType<typeof importThumbs>>) {
    const state = valueOf(await host.readState());
    if (state.phase !== 'signed-in') throw new Error('Nobody is signed in');
    const blank = newDraft('IMM', { ...state.session, language: 'en', now: new Date() });
    const person = { NAME: [[surname, 'ANA']], SEX: [['F']], DOB: [['1990-04-12']], PCI: [['608']] };
    const draft: Draft = {
      ...setField('DPR', blank.fields.DPR!)(blank),
      fields: { ...blank.fields, ...person },
      missing: [...FINGERS_OF[13], ...FINGERS_OF[14]].map((finger) => ({ finger, reason: 'XX', date: '' })),
    };
    return { ...draft, flats: [{ ...valueOf(flat), marks: marksOn(draft, 15), attempt: 1, confirmed: [] }] };
  }

  return {
    host,
    close: station.close,
    importThumbs,
    draftFor,
    connect: (isOn = true) => void (isConnected = isOn),
    async setUp() {
      valueOf(await host.setUp({ administrator: ACCOUNT, settings: SETTINGS }));
      valueOf(await host.signIn(ACCOUNT));
    },
    /** Saves a draft that is ready to submit. */
    async enrol(surname: string) {
      const caseId = randomUUID();
      valueOf(await host.saveDraft({ caseId, draft: await draftFor(surname, await importThumbs(caseId)) }));
      return caseId;
    },
    /** Every case, none of which may be damaged. */
    readAll: async () => {
      const ids = Object.keys(valueOf(await host.listCases()));
      const { cases, damaged } = valueOf(await host.readCases({ ids }));
      if (damaged.length > 0) throw new Error(`Damaged cases: ${damaged.join()}`);
      return cases;
    },
  };
}

export type TestStation = Awaited<ReturnType<typeof openTestStation>>;
