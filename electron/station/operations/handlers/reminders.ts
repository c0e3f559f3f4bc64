import { join } from 'node:path';
import { SIGN_IN_MODES } from '../../../../core/contract/session.ts';
import { ok } from '../../../../core/result.ts';
import { readStationFile } from '../../access/station-file.ts';
import { openQueue } from '../../outbox/queue.ts';
import type { OpenHandlerOf } from '../entry.ts';

export const readReminders: OpenHandlerOf<'readReminders'> = async ({ dataDir, openModes, caseIndexes }) => {
  const file = await readStationFile(dataDir);
  if (!file.ok) return file;
  const { recovery, unconfirmedRecovery } = file.value?.keyring ?? {};
  const outboxes = SIGN_IN_MODES.map(async (mode) => {
    const running = openModes.get(mode)?.store.queue;
    const queue = running ?? (await openQueue({ pathOf: (path) => join(dataDir, mode, path) }));
    const entries = queue.entries().filter(({ caseId }) => caseIndexes[mode].has(caseId));
    // A packet that was on its way to the server is simply handed over again.
    let inDoubt = 0;
    for (const entry of running ? [] : entries) if ((await queue.leavingBy(entry)) === 'own') inDoubt++;
    return { mode, queued: entries.length - inDoubt, inDoubt, isSending: running !== undefined };
  });
  return ok({
    waiting: (await Promise.all(outboxes)).filter(({ queued, inDoubt }) => queued + inDoubt > 0),
    isRecoveryKeyUnconfirmed: recovery !== undefined && recovery === unconfirmedRecovery,
  });
};
