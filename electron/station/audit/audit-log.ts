import { createHmac } from 'node:crypto';
import { join } from 'node:path';
import type { AuditRecord } from '../../../core/audit/entries.ts';
import { deriveKey } from '../../../services/disk/sealing.ts';
import { plainUsername } from '../access/keyring.ts';
import type { Context } from '../operations/context.ts';
import { openLog, type AuditLog } from './chained-log.ts';
import { keepWaiting, takeWaiting, type Attempt } from './waiting.ts';

const ACCOUNT_MARK_DIGITS = 8;

/** A station's open log. Like a post office, it outlasts the shift, and holds its own key and no other. */
interface Keeper extends AuditLog {
  /** The same for every sign-in under one username, without being the username. */
  markOf(username: string): string;
}

type Place = Pick<Context, 'dataDir' | 'turns' | 'now' | 'log'>;

const keepers = new WeakMap<Place['turns'], { auditKey: Uint8Array; keeper: Keeper }>();

const folderOf = ({ dataDir }: Place): string => join(dataDir, 'audit');

function recordOf(keeper: Keeper, { username, ...attempt }: Attempt): AuditRecord {
  return { ...attempt, details: { account: username && keeper.markOf(username) } };
}

function openKeeper(place: Place, auditKey: Uint8Array): Keeper {
  const log = openLog(folderOf(place), auditKey, place.now);
  const chainWaiting = async (attempts: (Attempt | undefined)[]): Promise<boolean> => {
    const unreadable: AuditRecord = { at: place.now().toISOString(), action: 'unreadable' };
    return (await log.append(attempts.map((each) => (each ? recordOf(keeper, each) : unreadable)))).ok;
  };
  void place.turns
    .take('audit', () => takeWaiting(folderOf(place), auditKey, chainWaiting))
    .catch((error: unknown) => place.log('auditing', error));
  const keeper: Keeper = {
    // In turn, so that it follows what has waited, and closing the station waits for it.
    append: (records) => place.turns.take('audit', () => log.append(records)),
    markOf: (username) =>
      createHmac('sha256', deriveKey(auditKey, 'usernames'))
        .update(plainUsername(username))
        .digest('hex')
        .slice(0, ACCOUNT_MARK_DIGITS),
  };
  return keeper;
}

export function keeperFor(place: Place, dataKey: Uint8Array): Keeper {
  const auditKey = deriveKey(dataKey, 'audit');
  const open = keepers.get(place.turns);
  if (open && Buffer.compare(open.auditKey, auditKey) === 0) return open.keeper;
  const keeper = openKeeper(place, auditKey);
  keepers.set(place.turns, { auditKey, keeper });
  return keeper;
}

/** For what happens with nobody signed in. */
export async function keepAttempt(place: Place, attempt: Attempt): Promise<void> {
  const keeper = keepers.get(place.turns)?.keeper;
  if (keeper) await keeper.append([recordOf(keeper, attempt)]);
  else await place.turns.take('audit', () => keepWaiting(folderOf(place), attempt));
}
