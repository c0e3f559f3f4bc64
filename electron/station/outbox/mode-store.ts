import type { Case } from '../../../core/cases/case.ts';
import type { CaseEvent, EventOf } from '../../../core/cases/events.ts';
import { MAX_TYPED_LENGTH } from '../../../core/cases/limits.ts';
import type { DialogueEvent } from '../../../core/contract/dialogue.ts';
import type { Problem, Result } from '../../../core/result.ts';
import type { Settings } from '../../../core/station/settings.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';
import type { Turns } from '../../../services/disk/turns.ts';
import type { FaultLog } from '../jobs/fault-log.ts';
import type { AttachmentStore } from '../vault/attachment-store.ts';
import type { CaseStore } from '../vault/case-store.ts';
import { readExisting } from '../vault/read-case.ts';
import type { NumberIndex } from './number-index.ts';
import type { Queue } from './queue.ts';
import type { Tray } from './tray.ts';

/** One mode's cases, queue and tray, and the means to change them. It holds only that mode's vault key. */
export interface ModeStore {
  readonly vault: SealedFolder;
  readonly cases: CaseStore;
  readonly attachments: AttachmentStore;
  readonly queue: Queue;
  readonly numberIndex: NumberIndex;
  readonly tray: Tray;
  readonly turns: Turns;
  readonly log: FaultLog;
  readonly now: () => Date;
  readonly settings: () => Settings;
  /** Reaches only an operator who is signed in to this mode. */
  readonly tell: (event: DialogueEvent) => void;
  /** Called with each event once it is stored. Training has no audit log. */
  readonly auditEvent?: (caseId: string, event: CaseEvent) => Promise<void>;
}

/** Runs `work` on a case, in its turn. */
export function withCase<T>(
  store: ModeStore,
  caseId: string,
  work: (record: Case) => Promise<Result<T>> | Result<T>,
): Promise<Result<T>> {
  return store.turns.take(caseId, async () => {
    const record = await readExisting(store.cases, caseId);
    return record.ok ? work(record.value) : record;
  });
}

/** Call it in the case's turn. */
export async function addEvent(
  { cases, tell, auditEvent }: ModeStore,
  record: Case,
  event: CaseEvent,
): Promise<Case> {
  const changed = {
    ...record,
    revision: record.revision + 1,
    updatedAt: event.at,
    events: [...record.events, event],
  };
  await cases.write(changed);
  await auditEvent?.(record.id, event);
  tell({ kind: 'case-changed', record: changed });
  return changed;
}

export function timeAt({ now }: ModeStore): string {
  return now().toISOString();
}

/** Text from outside is cut to the length that a case allows, or the case could not be read back. */
export function clipped({ code, params = {} }: Problem): Problem {
  const kept = Object.entries(params).map(([name, value]): [string, string | number] => [
    name,
    typeof value === 'string' ? value.slice(0, MAX_TYPED_LENGTH) : value,
  ]);
  return { code, params: Object.fromEntries(kept) };
}

export function bounceOf(store: ModeStore, tcn: string, reason: Problem): EventOf<'bounced'> {
  return { kind: 'bounced', at: timeAt(store), tcn, reason: clipped(reason) };
}
