import type { OutboxState } from '../../../core/contract/dialogue.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

/** It is added before its case is saved as queued. Where the two disagree, the case is right. */
export interface QueueEntry {
  readonly order: number;
  readonly isUrgent: boolean;
  /** Milliseconds since 1970. */
  readonly since: number;
  readonly caseId: string;
}

const ROUTES = ['own', 'server'] as const;
/** By the station's own transport, or to the agency's server. */
type Route = (typeof ROUTES)[number];

export interface Queue {
  /** In the order of sending: verifications, then the rest, each as they came. */
  entries(): QueueEntry[];
  entryOf(caseId: string): QueueEntry | undefined;
  add(entry: Omit<QueueEntry, 'order'>): Promise<void>;
  remove(entry: QueueEntry): Promise<void>;
  /** The write-ahead mark: set while a packet may have left and its case does not say so yet. */
  setLeaving(entry: QueueEntry, by: Route, isLeaving: boolean): Promise<void>;
  leavingBy(entry: QueueEntry): Promise<Route | undefined>;
}

export const OUTBOX = 'post/outbox';
export const LEAVING = 'post/leaving';

const NAME = /^(\d+)\.(urgent|routine)\.(\d+)\.([0-9a-f-]{36})$/;

function nameOf({ order, isUrgent, since, caseId }: QueueEntry): string {
  return [order, isUrgent ? 'urgent' : 'routine', since, caseId].join('.');
}

const markOf = (entry: QueueEntry, by: Route): string => nameOf(entry) + (by === 'own' ? '' : '.server');

function entryNamed(name: string): QueueEntry[] {
  const [, order, urgency, since, caseId] = NAME.exec(name) ?? [];
  return caseId
    ? [{ order: Number(order), isUrgent: urgency === 'urgent', since: Number(since), caseId }]
    : [];
}

export function backlogOf(entries: readonly QueueEntry[]): Pick<OutboxState, 'queued' | 'oldestAt'> {
  const oldest = entries.reduce((earliest, { since }) => Math.min(earliest, since), Infinity);
  return { queued: entries.length, ...(entries.length > 0 && { oldestAt: new Date(oldest).toISOString() }) };
}

/** All that the queue knows is in its file names, so opening it reads no case. */
export async function openQueue(vault: Pick<SealedFolder, 'pathOf'>): Promise<Queue> {
  const waiting = markersIn(vault.pathOf(OUTBOX));
  const leaving = markersIn(vault.pathOf(LEAVING));
  const found = (await waiting.names()).flatMap(entryNamed).sort((a, b) => a.order - b.order);
  const byCase = new Map(found.map((entry) => [entry.caseId, entry]));
  let lastOrder = found.at(-1)?.order ?? 0;

  async function remove(entry: QueueEntry): Promise<void> {
    await waiting.remove(nameOf(entry));
    if (byCase.get(entry.caseId) === entry) byCase.delete(entry.caseId);
    for (const by of ROUTES) await leaving.remove(markOf(entry, by));
  }

  return {
    entries: () =>
      [...byCase.values()].sort((a, b) => Number(b.isUrgent) - Number(a.isUrgent) || a.order - b.order),
    entryOf: (caseId) => byCase.get(caseId),
    async add(details) {
      const entry = { ...details, order: ++lastOrder };
      const stale = byCase.get(entry.caseId);
      if (stale) await remove(stale);
      await waiting.add(nameOf(entry));
      byCase.set(entry.caseId, entry);
    },
    remove,
    setLeaving: (entry, by, isLeaving) => leaving[isLeaving ? 'add' : 'remove'](markOf(entry, by)),
    async leavingBy(entry) {
      const marks = await leaving.names();
      return ROUTES.find((by) => marks.includes(markOf(entry, by)));
    },
  };
}
