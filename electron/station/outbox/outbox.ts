import type { EventOf } from '../../../core/cases/events.ts';
import type { OutboxState } from '../../../core/contract/dialogue.ts';
import type { Problem } from '../../../core/result.ts';
import { isStopped } from '../../../core/station/transport/stop.ts';
import { scheduleJob, type ScheduledJob } from '../../../services/scheduled-job.ts';
import type { Incoming, Receipt } from '../../../services/transport/transport.ts';
import { file } from './filing.ts';
import { EAGER_FOR_MS, EAGER_MS, IDLE_MS, LISTEN_SECONDS, RELISTEN_MS, retryDelay } from './intervals.ts';
import type { ModeStore } from './mode-store.ts';
import { fileNotice } from './notices.ts';
import { backlogOf, type QueueEntry } from './queue.ts';
import { RCMP, recipientOf, routeTo, SERVER, type Routes } from './routes.ts';
import { attempt } from './sending.ts';

/** Sends and collects for one mode. Each is a job of its own, so that a slow mailbox holds up no packet. */
export interface Outbox {
  /** Sends and collects soon, whatever the back-off: there is new work. A refused sign-in is not tried again. */
  readonly wake: () => void;
  /** As `wake`, a refused sign-in included: the settings have been saved. */
  readonly tryAgain: () => Promise<void>;
  /** On someone's request, so a refused sign-in is tried again. Sends, then collects, and resolves when both are done. */
  readonly exchange: () => Promise<void>;
  /** As they are now, since settings change and a station may join a server. */
  readonly openRoutes: () => Promise<Routes>;
  readonly readState: () => Promise<OutboxState>;
  /** Tells the operator of the outbox, if it has changed. */
  readonly report: () => void;
  /** Lets a send that is under way end. */
  readonly close: () => Promise<void>;
}

interface OutboxServices {
  readonly openRoutes: Outbox['openRoutes'];
  /** Logs an exception, and puts it in words. */
  readonly explain: (error: unknown) => Problem;
}

interface Failure {
  readonly problem: Problem;
  readonly failures: number;
  readonly nextTry: number;
}

/** Collecting is from the station's own transport, and listening is to the agency's server. */
type Direction = 'sending' | 'collecting' | 'listening';

const instant = (ms: number): string => new Date(ms).toISOString();

export function openOutbox(store: ModeStore, { openRoutes, explain }: OutboxServices): Outbox {
  const lastFailures: Partial<Record<Direction, Failure>> = {};
  /** By TCN, until when its result is looked for eagerly. */
  const awaited = new Map<string, { until: number; isUrgent: boolean; by: Direction }>();
  /** The packet of each entry that has been read. One that cannot go is checked against its case only once. */
  const packets = new WeakMap<QueueEntry, EventOf<'packet-built'> | undefined>();
  const clock = (): number => store.now().getTime();
  let routes: Routes = {};
  /** Why the station's own transport no longer signs in. */
  let stop: Problem | undefined;
  let poll = new AbortController();
  /** Only after an answer, so that a fault is seen to end at once. */
  let mayWait = false;
  let lastSuccess: number | undefined;
  let lastReported = '';
  let isClosed = false;

  function state(): OutboxState {
    const { sending, listening, collecting } = lastFailures;
    const failure = [sending, listening, collecting].find((each) => each && !isStopped(each.problem));
    const { own, server, agency } = routes;
    return {
      hasTransport: (own ?? server) !== undefined,
      ...(server && { viaServer: { agency, hasOwnTransport: own !== undefined } }),
      ...backlogOf(store.queue.entries()),
      inTray: store.tray.count(),
      ...(lastSuccess !== undefined && { lastSuccessAt: instant(lastSuccess) }),
      ...(stop
        ? { problem: stop }
        : failure && { problem: failure.problem, nextTryAt: instant(failure.nextTry) }),
    };
  }

  function report(): void {
    const current = state();
    const described = JSON.stringify(current);
    if (described !== lastReported) store.tell({ kind: 'outbox-changed', state: current });
    lastReported = described;
  }

  const currentRoutes = async (): Promise<Routes> => (routes = await openRoutes());

  async function readStop(): Promise<void> {
    stop = await routes.own?.signIn?.readStop();
  }

  async function liftStop(): Promise<void> {
    await (await currentRoutes()).own?.signIn?.tryAgain();
  }

  function expectResult(tcn: string, { isUrgent }: QueueEntry, by: Direction): void {
    const timeout = isUrgent ? store.settings().verificationSeconds * 1000 : 0;
    awaited.set(tcn, { until: clock() + timeout + EAGER_FOR_MS, isUrgent, by });
    void jobs[by].run();
  }

  /** Stops at the first packet that fails, so that none overtakes it. A partner or the server delays only its own. */
  async function sendAll(): Promise<Problem | undefined> {
    const open = await currentRoutes();
    const tried = new Set<QueueEntry>();
    const stalled = new Set<string>();
    function isDue(entry: QueueEntry): boolean {
      if (tried.has(entry)) return false;
      const built = packets.get(entry);
      const recipient = built && recipientOf(open, built);
      if (recipient === undefined) return true;
      return !stalled.has(recipient) && routeTo(open, recipient) !== undefined;
    }
    let heldBack: Problem | undefined;
    for (;;) {
      // Chosen afresh each time, since a verification may have come meanwhile.
      const entry = store.queue.entries().find(isDue);
      if (!entry || isClosed) return heldBack;
      tried.add(entry);
      const outcome = await attempt(store, entry, open, stalled);
      packets.set(entry, outcome.built);
      const recipient = outcome.built && recipientOf(open, outcome.built);
      if (outcome.kind === 'sent' || outcome.kind === 'unknown')
        expectResult(outcome.built.tcn, entry, recipient === SERVER ? 'listening' : 'collecting');
      if (outcome.kind === 'not-sent' || outcome.kind === 'unknown') {
        if (recipient === RCMP && !open.server) return outcome.problem;
        stalled.add(recipient!);
        heldBack ??= outcome.problem;
      }
      if (outcome.kind === 'skipped') heldBack ??= outcome.problem;
      if (outcome.kind === 'sent') lastSuccess = clock();
      report();
    }
  }

  async function accept(incoming: Incoming, isShared: boolean): Promise<Receipt> {
    const filing = await file(store, incoming, isShared);
    if ('answers' in filing && filing.answers) awaited.delete(filing.answers);
    return filing.outcome === 'not-ours' ? 'not-ours' : 'stored';
  }

  async function collectAll(): Promise<Problem | undefined> {
    for (const [tcn, { until }] of awaited) if (until < clock()) awaited.delete(tcn);
    const { own, server } = await currentRoutes();
    if (!own) return undefined;
    // The server may have taken over the station's old mailbox, so what is not ours stays there.
    const collected = await own.collect((incoming) => accept(incoming, own.isShared || server !== undefined));
    if (!collected.ok) return collected.error;
    lastSuccess = clock();
    return undefined;
  }

  async function listen(): Promise<Problem | undefined> {
    const { signal } = (poll = new AbortController());
    const waitSeconds = mayWait ? LISTEN_SECONDS : 0;
    mayWait = false;
    const { server } = await currentRoutes();
    if (!server) return undefined;
    const collected = await server.collect(
      {
        onReply: (bytes) => accept({ kind: 'packet', bytes }, false),
        onNotice: (notice) => fileNotice(store, notice),
      },
      { waitSeconds, signal },
    );
    if (signal.aborted) return lastFailures.listening?.problem;
    if (!collected.ok) return collected.error;
    mayWait = true;
    lastSuccess = clock();
    // The link is back, so the backlog need not wait out its own delay.
    if (lastFailures.listening) void jobs.sending.run();
    return undefined;
  }

  function listenAfresh(): Promise<void> {
    mayWait = false;
    poll.abort();
    return jobs.listening.run();
  }

  function usualWait(direction: Direction, isAwaiting: boolean): number {
    if (direction === 'listening') return routes.server ? RELISTEN_MS : IDLE_MS;
    return direction === 'collecting' && isAwaiting ? EAGER_MS : IDLE_MS;
  }

  async function runOnce(direction: Direction, work: () => Promise<Problem | undefined>): Promise<number> {
    const problem = await work().catch(explain);
    if (direction !== 'listening') await readStop();
    const pending =
      direction === 'sending'
        ? store.queue.entries()
        : [...awaited.values()].filter(({ by }) => by === direction);
    const isUrgent = pending.some((each) => each.isUrgent);
    const failures = (lastFailures[direction]?.failures ?? 0) + 1;
    const wait = problem ? retryDelay(failures, isUrgent) : usualWait(direction, pending.length > 0);
    lastFailures[direction] = problem && { problem, failures, nextTry: clock() + wait };
    report();
    return wait;
  }

  const jobs: Record<Direction, ScheduledJob> = {
    sending: scheduleJob(() => runOnce('sending', sendAll)),
    collecting: scheduleJob(() => runOnce('collecting', collectAll)),
    listening: scheduleJob(() => runOnce('listening', listen)),
  };

  const wake = (): void => Object.values(jobs).forEach((job) => void job.run());

  return {
    report,
    openRoutes,
    wake,
    tryAgain: () => liftStop().finally(wake),
    async exchange() {
      await liftStop();
      await jobs.sending.run();
      await Promise.all([jobs.collecting.run(), listenAfresh()]);
    },
    async readState() {
      await currentRoutes();
      await readStop();
      return state();
    },
    async close() {
      isClosed = true;
      poll.abort();
      await Promise.all(Object.values(jobs).map((job) => job.stop()));
    },
  };
}
