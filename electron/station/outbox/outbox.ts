import type { OutboxState } from '../../../core/contract/dialogue.ts';
import type { Problem } from '../../../core/result.ts';
import type { Transport } from '../../../services/transport/transport.ts';
import { scheduleJob } from '../../../services/scheduled-job.ts';
import { file } from './filing.ts';
import { EAGER_FOR_MS, EAGER_MS, IDLE_MS, retryDelay } from './intervals.ts';
import type { ModeStore } from './mode-store.ts';
import { backlogOf, type QueueEntry } from './queue.ts';
import { attempt } from './sending.ts';

/** Sends and collects for one mode. Each is a job of its own, so that a slow mailbox holds up no packet. */
export interface Outbox {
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

interface OutboxServices {
  /** Asked at each run, so that changed settings take effect. */
  readonly openTransport: () => Promise<Transport | undefined>;
  /** Logs an exception, and puts it in words. */
  readonly explain: (error: unknown) => Problem;
}

interface Failure {
  readonly problem: Problem;
  readonly failures: number;
  readonly nextTry: number;
}

type Direction = 'sending' | 'collecting';

const instant = (ms: number): string => new Date(ms).toISOString();

export function openOutbox(store: ModeStore, { openTransport, explain }: OutboxServices): Outbox {
  const lastFailures: Partial<Record<Direction, Failure>> = {};
  /** By TCN, until when its result is looked for eagerly. */
  const awaited = new Map<string, { until: number; isUrgent: boolean }>();
  /** Without a transport, an entry is checked against its case only once. */
  const settled = new WeakSet<QueueEntry>();
  const clock = (): number => store.now().getTime();
  let hasTransport = false;
  let lastSuccess: number | undefined;
  let lastReported = '';
  let isClosed = false;

  function state(): OutboxState {
    const failure = lastFailures.sending ?? lastFailures.collecting;
    return {
      hasTransport,
      ...backlogOf(store.queue.entries()),
      inTray: store.tray.count(),
      ...(lastSuccess !== undefined && { lastSuccessAt: instant(lastSuccess) }),
      ...(failure && { problem: failure.problem, nextTryAt: instant(failure.nextTry) }),
    };
  }

  function report(): void {
    const current = state();
    const described = JSON.stringify(current);
    if (described !== lastReported) store.tell({ kind: 'outbox-changed', state: current });
    lastReported = described;
  }

  async function currentTransport(): Promise<Transport | undefined> {
    const transport = await openTransport();
    hasTransport = transport !== undefined;
    return transport;
  }

  function expectResult(tcn: string, { isUrgent }: QueueEntry): void {
    const timeout = isUrgent ? store.settings().verificationSeconds * 1000 : 0;
    awaited.set(tcn, { until: clock() + timeout + EAGER_FOR_MS, isUrgent });
    void collecting.run();
  }

  /** Stops at the first packet that fails, so that none overtakes it. A partner's delays only that partner. */
  async function sendAll(): Promise<Problem | undefined> {
    const transport = await currentTransport();
    const tried = new Set<QueueEntry>();
    const stalled = new Set<string>();
    const isDue = (entry: QueueEntry): boolean =>
      !tried.has(entry) && (transport !== undefined || !settled.has(entry));
    let heldBack: Problem | undefined;
    for (;;) {
      // Chosen afresh each time, since a verification may have come meanwhile.
      const entry = store.queue.entries().find(isDue);
      if (!entry || isClosed) return heldBack;
      tried.add(entry);
      const outcome = await attempt(store, entry, transport, stalled);
      settled.add(entry);
      if (outcome.kind === 'sent' || outcome.kind === 'unknown') expectResult(outcome.tcn, entry);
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
      const filing = await file(store, incoming, transport.isShared);
      if ('answers' in filing && filing.answers) awaited.delete(filing.answers);
      return filing.outcome === 'not-ours' ? 'not-ours' : 'stored';
    });
    if (!collected.ok) return collected.error;
    lastSuccess = clock();
    return undefined;
  }

  async function runOnce(direction: Direction, work: () => Promise<Problem | undefined>): Promise<number> {
    const problem = await work().catch(explain);
    const pending = direction === 'sending' ? store.queue.entries() : [...awaited.values()];
    const isUrgent = pending.some((each) => each.isUrgent);
    const failures = (lastFailures[direction]?.failures ?? 0) + 1;
    const usual = direction === 'collecting' && pending.length > 0 ? EAGER_MS : IDLE_MS;
    const wait = problem ? retryDelay(failures, isUrgent) : usual;
    lastFailures[direction] = problem && { problem, failures, nextTry: clock() + wait };
    report();
    return wait;
  }

  const sending = scheduleJob(() => runOnce('sending', sendAll));
  const collecting = scheduleJob(() => runOnce('collecting', collectAll));

  return {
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
