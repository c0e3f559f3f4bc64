import { createHmac } from 'node:crypto';
import { join } from 'node:path';
import type { AuditRecord } from '../../../core/audit/entries.ts';
import type { Result } from '../../../core/result.ts';
import { plainUsername } from '../../../core/station/accounts.ts';
import { deriveKey, deriveKeys, type DataKeys, type Keys } from '../../../services/disk/sealing.ts';
import { explainFault } from '../jobs/fault-log.ts';
import type { DataFolder } from '../vault/data-folder.ts';
import { openChainedLog, type ChainedLog } from './chained-log.ts';
import { countRepeats } from './repeats.ts';
import { keepWaiting, takeWaiting, withdrawPublicKey, type Attempt } from './waiting.ts';

const ACCOUNT_MARK_DIGITS = 8;

/** It stays open after its operator signs out, so it holds the audit key and not the data key. */
export interface AuditLog extends ChainedLog {
  /** Dates records and appends them. It never rejects, and records that fail are written with the next. */
  record(...records: Omit<AuditRecord, 'at'>[]): Promise<Result<unknown>>;
  /** The same for every sign-in under one username, without being the username. */
  markOf(username: string): string;
}

/** It has an operator only once the log is open. */
export type Refusal = Omit<Attempt, 'at'> & Pick<AuditRecord, 'operator' | 'mode'>;

/** Owns a station's audit log, which cannot be opened until someone has signed in. */
export interface StationAudit {
  open(keys: DataKeys): AuditLog;
  /** Undefined until someone has signed in. */
  ifOpen(): AuditLog | undefined;
  /** For a refusal, and for what happens with nobody signed in. */
  recordAttempt(attempt: Refusal): Promise<void>;
  /** The same for a refusal that may come again and again. */
  recordRefusal(refusal: Refusal): Promise<void>;
  /** Records how often refusals have been repeated. It never rejects. */
  recordRepeats(which: 'due' | 'all'): Promise<void>;
  /** Call it before the data key changes, so that nothing is sealed to the old one after a crash. */
  withdrawPublicKey(): Promise<void>;
}

function recordOf(audit: AuditLog, { username, ...attempt }: Attempt): AuditRecord {
  return { ...attempt, details: { ...attempt.details, account: username && audit.markOf(username) } };
}

function openAuditLog({ dataDir, turns, now, log }: DataFolder, folder: string, auditKeys: Keys): AuditLog {
  const chained = openChainedLog(folder, auditKeys, now);
  const appendWaiting = async (attempts: (Attempt | undefined)[]): Promise<boolean> => {
    const unreadable: AuditRecord = { at: now().toISOString(), action: 'unreadable' };
    return (await chained.append(attempts.map((each) => (each ? recordOf(audit, each) : unreadable)))).ok;
  };
  void turns
    .take('audit', () => takeWaiting(folder, auditKeys[0], appendWaiting))
    .catch((error: unknown) => log('auditing', error));
  const audit: AuditLog = {
    // In turn, so that it follows the attempts that were waiting, and closing the station waits for it.
    append: (records) => turns.take('audit', () => chained.append(records)),
    record(...records) {
      const at = now().toISOString();
      return audit.append(records.map((record) => ({ ...record, at }))).catch((error: unknown) => {
        log('auditing', error);
        return { ok: false, error: explainFault(error, dataDir) };
      });
    },
    // Under the first key, so that a mark outlasts a change of key. Marks are stored only inside sealed entries.
    markOf: (username) =>
      createHmac('sha256', deriveKey(auditKeys.at(-1)!, 'usernames'))
        .update(plainUsername(username))
        .digest('hex')
        .slice(0, ACCOUNT_MARK_DIGITS),
  };
  return audit;
}

export function stationAudit(data: DataFolder): StationAudit {
  const folder = join(data.dataDir, 'audit');
  let opened: { auditKey: Uint8Array; audit: AuditLog } | undefined;
  const repeats = countRepeats<Refusal>(data.now);

  async function recordAttempt(undated: Refusal): Promise<void> {
    const attempt = { ...undated, at: data.now().toISOString() };
    if (opened) await opened.audit.append([recordOf(opened.audit, attempt)]);
    else await data.turns.take('audit', () => keepWaiting(folder, attempt));
  }

  return {
    open(keys) {
      const auditKeys = deriveKeys(keys, 'audit');
      const [auditKey] = auditKeys;
      if (!opened || Buffer.compare(opened.auditKey, auditKey) !== 0)
        opened = { auditKey, audit: openAuditLog(data, folder, auditKeys) };
      return opened.audit;
    },
    withdrawPublicKey: () => data.turns.take('audit', () => withdrawPublicKey(folder)),
    ifOpen: () => opened?.audit,
    recordAttempt,
    async recordRefusal(refusal) {
      if (repeats.isNews(refusal)) await recordAttempt(refusal);
    },
    async recordRepeats(which) {
      for (const { refusal, count } of repeats.take(which))
        await recordAttempt({ ...refusal, details: { ...refusal.details, repeats: count } }).catch(
          (error: unknown) => data.log('auditing', error),
        );
    },
  };
}
