import { host } from '../../shared/host/host.ts';
import { closeCase, closeCaseKeepingUnsaved } from '../../shared/open-case/opening.ts';
import { saveBeforeLock } from '../../shared/open-case/tasks.ts';
import { showLocked, signOut, useStation } from '../../shared/station/store.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';
import { forgetPendingZone } from '../../workflows/enrolment/passport/new-enrolment.ts';

/** Long enough for an import to end. A failing drive must not keep the station open. */
const MAX_WAIT_MS = 10_000;

/** The host decides when the station locks. This page only follows. */
export function followLocks(): void {
  host.subscribe(({ kind }) => {
    if (kind === 'lock-warning') void saveBeforeLock();
    if (kind === 'locked') void hideEverything();
    if (kind === 'session-ended') void leave();
  });
}

/** The officer may walk away at once, so the screen is covered while the work under way ends. */
export async function lockNow(): Promise<void> {
  useStation.setState({ isLocking: true });
  await unlessCancelled(saveBeforeLock(), AbortSignal.timeout(MAX_WAIT_MS));
  if ((await host.lock()).ok) void hideEverything();
  useStation.setState({ isLocking: false });
}

async function hideEverything(): Promise<void> {
  showLocked();
  forgetPendingZone();
  await closeCaseKeepingUnsaved();
}

/** The next person to sign in may be anyone, so nothing of the case is kept. */
async function leave(): Promise<void> {
  useStation.setState({ wasSignedOut: true });
  await Promise.all([hideEverything(), signOut()]);
  await closeCase();
}
