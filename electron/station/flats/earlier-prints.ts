import { setTimeout as sleep } from 'node:timers/promises';
import type { EarlierEnrolment } from '../../../core/cases/earlier-enrolments.ts';
import { findHand } from '../../../core/imaging/checks/find-hand.ts';
import type { FingerTemplate } from '../../../core/imaging/checks/lookalikes.ts';
import { searchTemplates } from '../../../native/template.ts';
import { scheduleJob } from '../../../services/scheduled-job.ts';
import type { EnrolmentList, ListedFlat } from '../vault/enrolment-list.ts';
import type { LinkedCases } from '../vault/linked-cases.ts';
import { templateCache, type CacheOptions, type TemplateCache } from './template-cache.ts';

export const ENROLMENTS_SEARCHED = 1000;

/** How long a search waits for templates that are not yet in memory, as just after a sign-in. */
const MAX_WAIT_MS = 2000;
/** A search takes up to this many flats' templates itself: those of one case, back from an archive. */
const FLATS_TAKEN_ON_THE_SPOT = 3;
/** Each find means reading a case. Only one test image, used over and over, gives this many. */
const MOST_FINDS = 100;
const READS_AT_ONCE = 8;
const INTERVAL_MS = 5 * 60_000;

export interface Search {
  readonly earlier: EarlierEnrolment[];
  /** How many cases should have been searched, and were not. */
  readonly unsearched: number;
}

/** The prints of an agency's latest enrolments, for one session. */
export interface EarlierPrints {
  readonly templates: TemplateCache;
  /** Among the other cases. With no fingers, it only counts them. */
  search(caseId: string, fingers: readonly FingerTemplate[]): Promise<Search>;
  /** Takes the templates that are lacking, newest first, and resolves once it has tried them all. */
  prepare(): Promise<void>;
  /** That preparation waits until `capture` has ended. */
  givingWayTo<T>(capture: () => Promise<T>): Promise<T>;
  /** Resolves once nothing is being read for it. */
  close(): Promise<void>;
}

interface EarlierPrintsOptions extends CacheOptions {
  readonly list: EnrolmentList;
  readonly cases: LinkedCases;
  readonly agencyId: string;
}

export function openEarlierPrints({
  list,
  cases,
  agencyId,
  ...options
}: EarlierPrintsOptions): EarlierPrints {
  const closing = new AbortController();
  const { signal } = closing;
  const templates = templateCache(options, signal);
  const captures = new Set<Promise<unknown>>();
  const closed = new Promise((resolve) => signal.addEventListener('abort', resolve));
  let loading: Promise<void> | undefined;

  const latest = (): ListedFlat[] =>
    list.latestFlats(agencyId, ENROLMENTS_SEARCHED).filter(({ boxes }) => boxes.length > 0);
  const lacking = (): ListedFlat[] => latest().filter((flat) => !templates.peek(flat));

  async function readStored(): Promise<void> {
    await list.catchUp(signal);
    const waiting = lacking();
    while (waiting.length > 0 && !signal.aborted)
      await Promise.all(waiting.splice(0, READS_AT_ONCE).map((flat) => templates.load(flat)));
  }

  const loadStored = (): Promise<void> => (loading ??= readStored().finally(() => (loading = undefined)));

  async function takeLacking(): Promise<void> {
    await loadStored();
    if (captures.size === 0) templates.keepOnlyCases(new Set(latest().map(({ caseId }) => caseId)));
    // One at a time, which leaves a worker free.
    for (const flat of lacking()) {
      while (captures.size > 0 && !signal.aborted) await Promise.race([Promise.allSettled(captures), closed]);
      if (signal.aborted) return;
      await Promise.race([templates.take(flat), closed]);
    }
  }

  const job = scheduleJob(async () => {
    await takeLacking().catch((error: unknown) => options.log('housekeeping', error));
    return INTERVAL_MS;
  });

  async function getReady(caseId: string): Promise<void> {
    await loadStored();
    const few = lacking().filter((flat) => flat.caseId !== caseId);
    if (few.length <= FLATS_TAKEN_ON_THE_SPOT) await Promise.all(few.map((flat) => templates.take(flat)));
  }

  return {
    templates,
    prepare: () => job.run(),

    async search(caseId, fingers) {
      if (fingers.length > 0)
        await Promise.race([getReady(caseId), sleep(MAX_WAIT_MS, undefined, { ref: false })]);
      const unsearched = new Set(list.unread(agencyId));
      const known = latest().flatMap((flat) => {
        const theirs = fingers.length > 0 ? templates.peek(flat) : undefined;
        if (!theirs) unsearched.add(flat.caseId);
        return theirs && flat.caseId !== caseId ? [{ flat, fingers: theirs }] : [];
      });
      unsearched.delete(caseId);
      const found = await findHand(fingers, known, searchTemplates);
      return {
        earlier: await cases.identify(
          agencyId,
          found.slice(0, MOST_FINDS).map(({ flat }) => flat),
        ),
        unsearched: unsearched.size,
      };
    },

    givingWayTo(capture) {
      const outcome = capture().finally(() => captures.delete(outcome));
      captures.add(outcome);
      return outcome;
    },

    async close() {
      closing.abort();
      await job.stop();
    },
  };
}
