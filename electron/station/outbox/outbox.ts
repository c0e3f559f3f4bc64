import type { OutboxState } from '../../../core/contract/dialogue.ts';
import type { Problem } from '../../../core/result.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import { repeat } from '../jobs/scheduled-job.ts';
import { file } from './filing.ts';
import { EAGER_FOR_MS, EAGER_MS, IDLE_MS, retryDelay } from './intervals.ts';
import type { Desk } from './mode-store.ts';
import { backlogOf, type Place } from './queue.ts';
import { attempt } from './sending.ts';

/** Sends and collects for one mode. Each has its own rounds, so that a slow mailbox holds up no packet. */
export interface PostOffice {
  readonly desk: Desk;
  /** Sends and collects soon, whatever the back-off: there is new work, or the transport has changed. */
  readonly wake: () => void;
  /** Sends, then collects, and resolves when both are done. */
  readonly exchange: () => Promise<void>;
  readonly readState: () => Promise<OutboxState>;
  /** Tells the operator of the outbox, if it has changed. */
  readonly report: () => void;
  /** Lets a send that is under way end. */
  readonly close: () => Promise<void>;
}

interface Surroundings {
  /** Asked at each round, so that changed settings take effect. */
  readonly openTransport: () => Promise<Transport | undefined>;
  /** Logs an exception, and puts it in words. */
  readonly explain: (error: unknown) => Problem;
}

interface Setback {
  readonly problem: Problem;
  readonly failures: number;
  readonly nextTry: number;
}

type Duty = 'sending' | 'collecting';

const instant = (ms: number): string => new Date(ms).toISOString();

export function openPostOffice(desk: Desk, { openTransport, explain }: Surroundings): PostOffice {
  const setbacks: Partial<Record<Duty, Setback>> = {};
  /** By TCN, until when its result is looked for eagerly. */
  const awaited = new Map<string, { until: number; isUrgent: boolean }>();
  /** Without a transport, a place is checked against its case only once. */
  const settled = new WeakSet<Place>();
  const clock = (): number => desk.now().getTime();
  let hasTransport = false;
  let lastSuccess: number | undefined;
  let lastReported = '';
  let isClosed = false;

  function state(): OutboxState {
    const setback = setbacks.sending ?? setbacks.collecting;
    return {
      hasTransport,
      ...backlogOf(desk.queue.places()),
      inTray: desk.tray.count(),
      ...(lastSuccess !== undefined && { lastSuccessAt: instant(lastSuccess) }),
      ...(setback && { problem: setback.problem, nextTryAt: instant(setback.nextTry) }),
    };
  }

  function report(): void {
    const current = state();
    const described = JSON.stringify(current);
    if (described !== lastReported) desk.tell({ kind: 'outbox-changed', state: current });
    lastReported = described;
  }

  async function currentTransport(): Promise<Transport | undefined> {
    const transport = await openTransport();
    hasTransport = transport !== undefined;
    return transport;
  }

  function expectResult(tcn: string, { isUrgent }: Place): void {
    const timeout = isUrgent ? desk.settings().verificationSeconds * 1000 : 0;
    awaited.set(tcn, { until: clock() + timeout + EAGER_FOR_MS, isUrgent });
    void collecting.run();
  }

  /** Stops at the first packet that the link fails, so that none overtakes it. A partner's holds up only that partner's. */
  async function sendAll(): Promise<Problem | undefined> {
    const transport = await currentTransport();
    const tried = new Set<Place>();
    const stalled = new Set<string>();
    const isDue = (place: Place): boolean =>
      !tried.has(place) && (transport !== undefined || !settled.has(place));
    let heldBack: Problem | undefined;
    for (;;) {
      // Chosen afresh each time, since a verification may have come meanwhile.
      const place = desk.queue.places().find(isDue);
      if (!place || isClosed) return heldBack;
      tried.add(place);
      const outcome = await attempt(desk, place, transport, stalled);
      settled.add(place);
      if (outcome.kind === 'sent' || outcome.kind === 'unknown') expectResult(outcome.tcn, place);
      if (outcome.kind === 'not-sent' || outcome.kind === 'unknown') {
        if (!outcome.partnerId) return outcome.problem;
        stalled.add(outcome.partnerId);
        heldBack ??= outcome.problem;
      }
      if (outcome.kind === 'skipped') heldBack ??= outcome.problem;
      if (outcome.kind === 'sent') lastSuccess = clock();
      report();
    }
  }

  async function collectAll(): Promise<Problem | undefined> {
    for (const [tcn, { until }] of awaited) if (until < clock()) awaited.delete(tcn);
    const transport = await currentTransport();
    if (!transport) return undefined;
    const collected = await transport.collect(async (incoming) => {
      const filing = await file(desk, incoming, transport.isShared);
      if ('answers' in filing && filing.answers) awaited.delete(filing.answers);
      return filing.outcome === 'not-ours' ? 'not-ours' : 'stored';
    });
    if (!collected.ok) return collected.error;
    lastSuccess = clock();
    return undefined;
  }

  async function round(duty: Duty, work: () => Promise<Problem | undefined>): Promise<number> {
    const problem = await work().catch(explain);
    const pending = duty === 'sending' ? desk.queue.places() : [...awaited.values()];
    const isUrgent = pending.some((each) => each.isUrgent);
    const failures = (setbacks[duty]?.failures ?? 0) + 1;
    const usual = duty === 'collecting' && pending.length > 0 ? EAGER_MS : IDLE_MS;
    const wait = problem ? retryDelay(failures, isUrgent) : usual;
    setbacks[duty] = problem && { problem, failures, nextTry: clock() + wait };
    report();
    return wait;
  }

  const sending = repeat(() => round('sending', sendAll));
  const collecting = repeat(() => round('collecting', collectAll));

  return {
    desk,
    report,
    wake: () => void Promise.all([sending.run(), collecting.run()]),
    exchange: () => sending.run().then(() => collecting.run()),
    async readState() {
      await currentTransport();
      return state();
    },
    async close() {
      isClosed = true;
      await Promise.all([sending.stop(), collecting.stop()]);
    },
  };
}
