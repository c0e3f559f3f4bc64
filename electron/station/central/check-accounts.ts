import { ok, type Result } from '../../../core/result.ts';
import type { CentralClient } from '../../../services/central/client.ts';
import { checkedAccountsSchema, type ServerAccount } from '../../../services/central/protocol/accounts.ts';
import {
  changeCentralAccounts,
  sealNames,
  withoutWrapping,
  type KnownAccount,
} from '../access/central-accounts.ts';
import { putInEscrow } from '../access/central-sign-in.ts';
import { isCurrentKey, keyIdOf, readStationFile } from '../access/station-file.ts';
import type { DataFolder } from '../vault/data-folder.ts';

function asChecked(
  known: KnownAccount,
  active: readonly ServerAccount[],
  dataKey?: Uint8Array,
): KnownAccount {
  const account = active.find(({ id }) => id === known.id);
  if (account?.passwordStamp !== known.passwordStamp) return withoutWrapping(known);
  const names = dataKey ? sealNames(account, dataKey) : known.names;
  return { ...known, names, roles: account.roles, offlineMs: 0 };
}

/**
 * Removes the wrapping of each account that is disabled or has another password, and all of a revoked station's.
 * With the data key, it also renews names, and puts the key in escrow if it is not there.
 */
export async function checkAccounts(
  data: DataFolder,
  client: CentralClient,
  sessionKey?: Uint8Array,
): Promise<Result<null>> {
  const file = await readStationFile(data.dataDir);
  if (!file.ok || !file.value) return file.ok ? ok(null) : file;
  // The key may just have been changed, and the old one must not go into escrow under the new id.
  const dataKey = sessionKey && isCurrentKey(file.value, sessionKey) ? sessionKey : undefined;
  const asked = (await changeCentralAccounts(data)).accounts.filter(({ wrappedKey }) => wrappedKey);
  const body = { keyId: keyIdOf(file.value), ids: asked.map(({ id }) => id) };
  const answer = await client.ask('POST', '/v1/accounts/check', checkedAccountsSchema, { body });
  if (!answer.ok && answer.error.code !== 'central.revoked') return answer;
  if (answer.ok && !answer.value.isKeyInEscrow) {
    // After a restore of the server, the wrappings may be the only copies of the key.
    const kept = dataKey && (await putInEscrow(client, body.keyId, dataKey));
    if (!kept?.ok) return kept ?? ok(null);
  }

  // The answer says nothing of an account that has signed in, or changed its password, since it was asked for.
  const wasAsked = ({ wrappedKey }: KnownAccount): boolean =>
    asked.some((each) => each.wrappedKey === wrappedKey);
  const active = answer.ok ? answer.value.accounts : [];
  await changeCentralAccounts(data, ({ accounts }) => ({
    accounts: accounts.map((known) => (wasAsked(known) ? asChecked(known, active, dataKey) : known)),
  }));
  return answer.ok ? ok(null) : answer;
}
