import { traitsOf } from '../../../core/case-types.ts';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import { isPurged } from '../../../core/cases/dialogue/replies.ts';
import type { Flat } from '../../../core/cases/draft.ts';
import { currentFlats } from '../../../core/cases/editing/flats.ts';
import type { CaseIndex, CaseStore } from './case-store.ts';
import type { Owners } from './owners.ts';

export interface ListedFlat extends Pick<Flat, 'imageId' | 'position' | 'boxes' | 'earlier'> {
  readonly caseId: string;
}

interface Listing {
  readonly revision: number;
  /** When its first packet was built. */
  readonly enrolledAt?: string;
  readonly flats: readonly ListedFlat[];
}

/** Which flats a mode's enrolments have, so that a search need not read every case. It holds no name or print. */
export interface EnrolmentList {
  note(record: Case): void;
  /** Reads the cases that have not been noted as they now are: all at first, then those from an archive. */
  catchUp(signal: AbortSignal): Promise<void>;
  /** Those of an agency's latest `count` enrolments, newest first, after those of its unsent drafts. */
  latestFlats(agencyId: string, count: number): ListedFlat[];
  /** An agency's cases that have not been read, or could not be. */
  unread(agencyId: string): string[];
  /** The flats of other cases whose search found one of this case's. */
  linkedTo(caseId: string): ListedFlat[];
}

/** None, unless it is an enrolment that stands: neither purged nor abandoned. */
export function enrolledFlats(record: Case): Flat[] {
  const stands = traitsOf(record.draft.type).enrols && !isPurged(record) && statusOf(record) !== 'abandoned';
  return stands ? currentFlats(record.draft) : [];
}

export function enrolmentList(cases: CaseStore, index: CaseIndex, owners: Owners): EnrolmentList {
  const listings = new Map<string, Listing>();
  const isNoted = (caseId: string): boolean => listings.get(caseId)?.revision === index.get(caseId);
  const present = (isWanted: (caseId: string) => boolean): Listing[] =>
    [...listings].filter(([caseId]) => index.has(caseId) && isWanted(caseId)).map(([, listing]) => listing);

  function note(record: Case): void {
    const { id: caseId, revision } = record;
    // It may have been written again while it was being read.
    if (revision !== index.get(caseId)) return;
    const flats = enrolledFlats(record).map(({ imageId, position, boxes, earlier }) => ({
      caseId,
      imageId,
      position,
      boxes,
      earlier,
    }));
    listings.set(caseId, { revision, flats, enrolledAt: eventsOf(record, 'packet-built')[0]?.at });
  }

  return {
    note,

    async catchUp(signal) {
      for (const caseId of listings.keys()) if (!index.has(caseId)) listings.delete(caseId);
      for (const caseId of [...index.keys()].filter((each) => !isNoted(each))) {
        if (signal.aborted) return;
        const record = await cases.read(caseId).catch(() => undefined);
        if (record?.ok && record.value) note(record.value);
      }
    },

    latestFlats(agencyId, count) {
      const own = present((caseId) => owners.agencyOf(caseId) === agencyId).filter(
        ({ flats }) => flats.length > 0,
      );
      const built = own
        .filter(({ enrolledAt }) => enrolledAt)
        .sort((a, b) => (a.enrolledAt! < b.enrolledAt! ? 1 : -1));
      return [...own.filter(({ enrolledAt }) => !enrolledAt), ...built.slice(0, count)].flatMap(
        ({ flats }) => flats,
      );
    },

    unread: (agencyId) =>
      [...index.keys()].filter((caseId) => !listings.has(caseId) && owners.agencyOf(caseId) === agencyId),

    linkedTo(caseId) {
      const linked: ListedFlat[] = [];
      // Every reading of a draft asks this, so it makes no lists on the way.
      for (const { flats } of listings.values())
        for (const flat of flats) if (flat.earlier?.some((link) => link.caseId === caseId)) linked.push(flat);
      return linked.filter((flat) => index.has(flat.caseId));
    },
  };
}
