import { type OutboxState } from '../../../core/contract/dialogue.ts';
import { markersIn } from '../../../services/disk/markers.ts';
import type { SealedFolder } from '../../../services/disk/sealed-folder.ts';

/** A place in the outbox. It is taken before the case says so, and the case has the last word. */
export interface Place {
  readonly order: number;
  readonly isUrgent: boolean;
  /** Milliseconds since 1970. */
  readonly since: number;
  readonly caseId: string;
}

export interface Queue {
  /** In the order of sending: verifications, then the rest, each as they came. */
  places(): Place[];
  placeOf(caseId: string): Place | undefined;
  add(place: Omit<Place, 'order'>): Promise<void>;
  remove(place: Place): Promise<void>;
  /** The write-ahead mark: set while a packet may have left and its case does not say so yet. */
  setLeaving(place: Place, isLeaving: boolean): Promise<void>;
  isLeaving(place: Place): Promise<boolean>;
}

export const OUTBOX = 'post/outbox';
export const LEAVING = 'post/leaving';

const NAME = /^(\d+)\.(urgent|routine)\.(\d+)\.([0-9a-f-]{36})$/;

function nameOf({ order, isUrgent, since, caseId }: Place): string {
  return [order, isUrgent ? 'urgent' : 'routine', since, caseId].join('.');
}

function placeNamed(name: string): Place[] {
  const [, order, urgency, since, caseId] = NAME.exec(name) ?? [];
  return caseId
    ? [{ order: Number(order), isUrgent: urgency === 'urgent', since: Number(since), caseId }]
    : [];
}

export function backlogOf(places: readonly Place[]): Pick<OutboxState, 'queued' | 'oldestAt'> {
  const oldest = places.reduce((earliest, { since }) => Math.min(earliest, since), Infinity);
  return { queued: places.length, ...(places.length > 0 && { oldestAt: new Date(oldest).toISOString() }) };
}

/** All that the queue knows is in its file names, so opening it reads no case. */
export async function openQueue(vault: SealedFolder): Promise<Queue> {
  const waiting = markersIn(vault.pathOf(OUTBOX));
  const leaving = markersIn(vault.pathOf(LEAVING));
  const found = (await waiting.names()).flatMap(placeNamed).sort((a, b) => a.order - b.order);
  const byCase = new Map(found.map((place) => [place.caseId, place]));
  let lastOrder = found.at(-1)?.order ?? 0;

  async function remove(place: Place): Promise<void> {
    await waiting.remove(nameOf(place));
    if (byCase.get(place.caseId) === place) byCase.delete(place.caseId);
    await leaving.remove(nameOf(place));
  }

  return {
    places: () =>
      [...byCase.values()].sort((a, b) => Number(b.isUrgent) - Number(a.isUrgent) || a.order - b.order),
    placeOf: (caseId) => byCase.get(caseId),
    async add(details) {
      const place = { ...details, order: ++lastOrder };
      const stale = byCase.get(place.caseId);
      if (stale) await remove(stale);
      await waiting.add(nameOf(place));
      byCase.set(place.caseId, place);
    },
    remove,
    setLeaving: (place, isLeaving) => leaving[isLeaving ? 'add' : 'remove'](nameOf(place)),
    isLeaving: async (place) => (await leaving.names()).includes(nameOf(place)),
  };
}
