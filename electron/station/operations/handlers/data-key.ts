// Changing the data key. One atomic write of station.json decides it, so a crash leaves the old key or the new.

import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { DATA_KEY_OPERATIONS } from '../../../../core/contract/data-key.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { withFiles } from '../../../../services/disk/file-problems.ts';
import { authenticate } from '../../access/authenticate.ts';
import { getsNewKey, type StoredAccount } from '../../access/keyring.ts';
import { withNewDataKey } from '../../access/new-data-key.ts';
import { newRecoveryKey, RECOVERY_KEY_FORM } from '../../access/recovery-key.ts';
import { readStationData, writeStationData, type StationData } from '../../access/station-data.ts';
import { isCurrentKey, readStationFile } from '../../access/station-file.ts';
import { escrowNewKey } from '../../central/escrow.ts';
import type { Context, HostSession } from '../context.ts';
import { nothing, text, type Entries, type HandlerOf } from '../entry.ts';
import { beginSession } from '../lifecycle.ts';
import { openMode } from '../open-mode.ts';
import { confirmed } from './passwords.ts';

/** No central account can sign in to such a station, so it does without escrow. */
const CUT_OFF = ['central.revoked', 'central.no-certificate'];

const usernames = (accounts: readonly StoredAccount[]): string[] => accounts.map(({ username }) => username);

const planKeyChange: HandlerOf<'planKeyChange'> = async (context, { dataKey }) => {
  const station = await readStationData(context, dataKey);
  if (!station.ok) return station;
  const { accounts, file } = station.value;
  return ok({
    keeping: usernames(accounts.filter(getsNewKey)),
    needingReset: usernames(accounts.filter((account) => !account.isDisabled && !getsNewKey(account))),
    recoveryKey: file.keyring.recovery && newRecoveryKey(),
    lastChangedAt: file.keyring.change?.at,
  });
};

/** The entry comes first, so that no crash can leave a change that the log knows nothing of. */
async function commit(context: Context, session: HostSession, changed: StationData): Promise<Result<null>> {
  const {
    mode,
    operator: { id, name },
  } = session;
  const noted = await context.audit
    .open(session)
    .record({ action: 'begin-key-change', mode, operator: { id, name } });
  if (!noted.ok) return noted;
  await context.audit.withdrawPublicKey();
  await writeStationData(context, changed);
  return ok(null);
}

/** Stops all that holds a key, commits, and starts it again under whichever key is then on disk. */
async function switchKey(
  context: Context,
  session: HostSession,
  changed: StationData,
): Promise<Result<null>> {
  const wereOpen = [...context.openModes];
  await context.reopen();
  const committed = await withFiles(context.dataDir, () => commit(context, session, changed));
  // A write can fail after it has taken effect.
  const file = committed.ok ? undefined : await readStationFile(context.dataDir);
  const isChanged = !file || (file.ok && isCurrentKey(file.value!, changed.dataKey));
  if (isChanged) {
    // In place, since this call is audited with the session that it arrived in.
    Object.assign(session, { dataKey: changed.dataKey, earlierKeys: changed.earlierKeys });
    context.audit.open(session);
  }
  try {
    for (const [mode, { settings }] of wereOpen)
      if (mode !== 'training') (await openMode(context, mode, session, settings)).outbox.wake();
    await beginSession(context, session);
  } catch (error) {
    // The administrator must still learn which key is in force.
    context.log('changeDataKey', error);
  }
  return isChanged ? ok(null) : committed;
}

const changeDataKey: HandlerOf<'changeDataKey'> = async (context, session, { password, recoveryKey }) => {
  const station = await confirmed(context, session, { password });
  if (!station.ok) return station;
  const { operator } = session;
  const own = station.value.accounts.find(({ id }) => id === operator.id);
  if (own && !getsNewKey(own)) return fail('accounts.data-key.sign-in-again');
  if (station.value.file.keyring.recovery && !recoveryKey)
    return fail('host.bad-request', { operation: 'changeDataKey' });

  const keyId = randomUUID();
  const changed = withNewDataKey(station.value, { keyId, at: context.now().toISOString() }, recoveryKey);
  const kept = await escrowNewKey(context, keyId, changed.dataKey);
  if (!kept.ok && (operator.isCentral || !CUT_OFF.includes(kept.error.code))) return kept;
  const switched = await switchKey(context, session, changed);
  if (!switched.ok) return switched;
  // This wraps the new key for a central administrator, so that the server does not hold the only copy.
  if (operator.isCentral)
    await authenticate(context, { username: operator.username, password }, operator).catch((error: unknown) =>
      context.log('changeDataKey', error),
    );
  return ok({
    needingReset: usernames(changed.accounts.filter((each) => each.lacksKey && !each.isDisabled)),
  });
};

export const DATA_KEY_ENTRIES: Entries<typeof DATA_KEY_OPERATIONS> = {
  planKeyChange: { access: 'administer', request: nothing, audit: 'none', handle: planKeyChange },
  changeDataKey: {
    access: 'administer',
    alone: true,
    request: z.object({ password: text, recoveryKey: z.string().regex(RECOVERY_KEY_FORM).optional() }),
    audit: {
      action: 'change-data-key',
      describe: (_request, { needingReset }) => ({ details: { 'needing-reset': needingReset.length } }),
    },
    handle: changeDataKey,
  },
};
