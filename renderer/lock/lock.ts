import { host } from '../app/host.ts';
import { secureDraft } from '../open-case/errands.ts';
import { shelveCase } from '../open-case/opening.ts';
import { carriedZones } from '../passport/new-enrolment.ts';
import { showLocked, useStation } from '../station/store.ts';
import { unlessCancelled } from '../ui/unless-cancelled.ts';

/** Long enough for an import to end. A failing drive must not keep the station open. */
const PATIENCE_MS = 10_000;

/** The host decides when the station locks. This page only follows. */
export function followLocks(): void {
  host.subscribe(({ kind }) => {
    if (kind === 'lock-warning') void secureDraft();
    if (kind === 'locked') void conceal();
  });
}

/** The officer may walk away at once, so the screen is covered while the work under way ends. */
export async function lockNow(): Promise<void> {
  useStation.setState({ isLocking: true });
  await unlessCancelled(secureDraft(), AbortSignal.timeout(PATIENCE_MS));
  if ((await host.lock()).ok) void conceal();
  useStation.setState({ isLocking: false });
}

async function conceal(): Promise<void> {
  showLocked();
  carriedZones.clear();
  await shelveCase();
}
