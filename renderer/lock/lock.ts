import { host } from '../app/host.ts';
import { secureDraft } from '../open-case/errands.ts';
import { shelveCase } from '../open-case/opening.ts';
import { carriedZones } from '../passport/new-enrolment.ts';
import { showLocked } from '../station/store.ts';

/** The host decides when the station locks. This page only follows. */
export function followLocks(): void {
  host.subscribe(({ kind }) => {
    if (kind === 'lock-warning') void secureDraft();
    if (kind === 'locked') void conceal();
  });
}

export async function lockNow(): Promise<void> {
  await secureDraft();
  if ((await host.lock()).ok) await conceal();
}

async function conceal(): Promise<void> {
  showLocked();
  carriedZones.clear();
  await shelveCase();
}
