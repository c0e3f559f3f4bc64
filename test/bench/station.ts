import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import type { Draft, Flat } from '../../core/cases/draft.ts';
import { setField } from '../../core/cases/editing/edits.ts';
import { marksOn } from '../../core/cases/editing/flats.ts';
import { newDraft } from '../../core/cases/editing/new-draft.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../core/station/settings.ts';
import { hostFrom } from '../../core/wire.ts';
import { startDevices } from '../../electron/devices/hub.ts';
import { openStation } from '../../electron/station/station.ts';
import { decodeWsq } from '../../native/wsq.ts';
import { startImagingPool } from '../../services/imaging/pool.ts';
import { ACCOUNT } from '../electron/station/vault/seed.ts';
import { valueOf } from '../support/results.ts';

const settings: Settings = {
  ...DEFAULT_SETTINGS,
  agency: 'ON12345',
  destination: 'ON00001',
  location: 'OTTAWA',
  equipment: ['ACME', 'FLAT 60', 'SN-0001'],
};

/** The product's pool. Its worker is as deep in dist as the product's, so that it finds the addon and the packages. */
export async function startPool() {
  const outDir = resolve('dist/bench-worker');
  await build({ configFile: false, logLevel: 'warn', build: { ssr: 'services/imaging/worker.ts', outDir } });
  return startImagingPool(pathToFileURL(resolve(outDir, 'worker.js')));
}

/** A real station with the real pool and vault, signed in, and the draft of an applicant with no prints yet. */
export async function startStation(dataDir: string) {
  const imaging = await startPool();
  const station = valueOf(
    await openStation(dataDir, {
      imaging,
      devices: startDevices({ imaging, drivers: () => ({ scanners: [], accessories: [] }) }),
      decodeWsq,
      openTransport: () => Promise.resolve(undefined),
      now: () => new Date(),
      freeBytes: () => Promise.resolve(Infinity),
      passwordCost: 4,
    }),
  );
  const host = hostFrom(station.call, station.subscribe);
  valueOf(await host.setUp({ administrator: ACCOUNT, settings }));
  const { operator } = valueOf(await host.signIn(ACCOUNT));
  const blank = newDraft('IMM', { operator, settings, language: 'en', now: new Date() });
  const applicant = { NAME: [['Essai', 'Ana']], SEX: [['F']], DOB: [['1990-04-12']], PCI: [['608']] };
  const draft: Draft = {
    ...setField('DPR', blank.fields.DPR!)(blank),
    fields: { ...blank.fields, ...applicant },
  };
  return { host, draft, close: station.close };
}

export function withFlat(draft: Draft, flat: Flat): Draft {
  const marks = marksOn(draft, flat.position);
  return { ...draft, flats: [...draft.flats, { ...flat, marks, attempt: 1, confirmed: [] }] };
}
