import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import type { Draft } from '../../../core/cases/draft.ts';
import type { FlatImport } from '../../../core/contract/images.ts';
import { blankImage } from '../../../core/imaging/image.ts';
import { ok } from '../../../core/result.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../../core/station/settings.ts';
import { hostFrom } from '../../../core/wire.ts';
import { startDevices } from '../../../electron/devices/hub.ts';
import type { Services } from '../../../electron/station/operations/context.ts';
import { openStation } from '../../../electron/station/station.ts';
import { inProcessImaging } from '../../../services/imaging/service.ts';
import { remembered } from '../../support/remembered.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';

export const administrator = { name: 'Josée Exemple', username: 'jexemple', password: 'été à la rivière 47' };

export const settings: Settings = {
  ...DEFAULT_SETTINGS,
  language: 'fr',
  agency: 'ON12345',
  destination: 'ON00001',
  location: 'OTTAWA',
  equipment: ['ACME', 'FLAT 60', 'SN-0001'],
};

const image = blankImage(200, 100);

/** The same few fingers come to most tests, and their templates are slow to take. */
export const realImaging = {
  ...inProcessImaging,
  takeFingerTemplate: remembered(inProcessImaging.takeFingerTemplate),
  takeTemplates: remembered(inProcessImaging.takeTemplates),
};

/** Image work that takes no time: a file is its own WSQ, and a box scores its width. */
export const quickServices: Services = {
  devices: startDevices({ imaging: inProcessImaging, drivers: () => ({ scanners: [], accessories: [] }) }),
  imaging: {
    ...realImaging,
    prepareFlat: ({ file }) => Promise.resolve(ok({ wsq: file, image, boxes: [], notices: [], doubts: [] })),
    scoreFinger: ({ width }) => Promise.resolve(ok(width as 1)),
    close: () => Promise.resolve(),
  },
  decodeWsq: () => Promise.resolve(ok(image)),
  openTransport: () => Promise.resolve(undefined),
  now: () => new Date(),
  freeBytes: () => Promise.resolve(1e12),
  passwordCost: 4,
};

export async function start(dataDir: string, services: Partial<Services> = {}) {
  const station = valueOf(await openStation(dataDir, { ...quickServices, ...services }));
  onTestFinished(station.close);
  // Either shell copies what crosses it.
  const host = hostFrom(
    async (operation, request) => structuredClone(await station.call(operation, structuredClone(request))),
    station.subscribe,
  );
  return { dataDir, host, station, close: station.close };
}

export async function resume(dataDir: string, services: Partial<Services> = {}) {
  const started = await start(dataDir, services);
  return { ...started, session: valueOf(await started.host.signIn(administrator)) };
}

/** A new station with its administrator signed in, and an id for a first case. */
export async function signedIn(services: Partial<Services> = {}) {
  const started = await start(scratchFolder(), services);
  valueOf(await started.host.setUp({ administrator, settings }));
  return { ...started, session: valueOf(await started.host.signIn(administrator)), caseId: randomUUID() };
}

export const draftOf = (surname: string, flats: Draft['flats'] = []): Draft => ({
  type: 'IMM',
  fields: { NAME: [[surname]] },
  missing: [],
  flats,
  setAside: [],
  overrides: [],
});

export const flatImport = (caseId: string, content = 'ridges and valleys'): FlatImport => ({
  caseId,
  file: new TextEncoder().encode(content),
  position: 15,
  source: 'livescan',
  missing: [],
});
