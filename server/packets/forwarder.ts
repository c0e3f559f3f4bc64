// Sends and collects for one mode, while this process holds that mode's link.

import { errorCode } from '../../core/error-code.ts';
import { problem, type Problem } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import { scheduleJob, type ScheduledJob } from '../../services/scheduled-job.ts';
import type { Incoming, Receipt } from '../../services/transport/transport.ts';
import type { Store } from '../database/store.ts';
import { isRestored, RESTORE_TOPIC } from '../numbers/origin.ts';
import { file } from './filing.ts';
import { contendFor, type LinkLock } from './link-lock.ts';
import { healthReporter } from './link-states.ts';
import { queueTopic } from './rows.ts';
import { attempt, nextToSend, setAsideIfDue, type LinkTransport } from './sending.ts';
import { putInTray } from './tray.ts';

/** Between looks at the queue, in case a signal was missed, and between visits for replies. */
const IDLE_MS = 1000;
/** While a verification's reply is awaited. */
const EAGER_MS = 25;
/** A visit to a mailbox costs a connection and a sign-in, so visits are this many times rarer. */
const MAIL_FACTOR = 5;
const EAGER_FOR_MS = 60_000;
const RETRY_MS = { first: 250, urgent: 1000, longest: 30_000 };

/** Signalled when a link is paused, resumed or set up anew. */
export const linkTopic = (mode: LinkMode): string => `link/${mode}`;

export type ReadLink = () => Promise<{ readonly transport?: LinkTransport; readonly isPaused: boolean }>;

/** Returns a function that stops it, once a send that is under way has ended. */
export async function startForwarder(
  store: Store,
  mode: LinkMode,
  readLink: ReadLink,
): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const health = healthReporter(store, mode);
  /** By TCN, until when a verification's reply is looked for eagerly. */
  const awaited = new Map<string, number>();
  const failures = { urgent: 0, routine: 0, collecting: 0 };
  let lock: LinkLock | undefined;
  /** While replies are being filed, the end of that visit. */
  let filing: Promise<unknown> | undefined;
  let factor = 1;
  let mayBeRestored = true;
  const isActive = (): boolean => lock?.isHeld() === true && !stopping.signal.aborted;

  /** In a restored database, a packet that looks held may have left since. Nothing moves until those are marked. */
  async function currentLink(): ReturnType<ReadLink> {
    if (mayBeRestored && (await isRestored(store))) return { isPaused: true };
    mayBeRestored = false;
    return readLink();
  }

  /** Verifications go first, and do not wait for a long upload. It stops at a failure, so that no packet overtakes. */
  async function sendAll(isUrgent: boolean): Promise<Problem | undefined> {
    while (isActive()) {
      const packet = await nextToSend(store, mode, isUrgent);
      if (!packet) break;
      if (await setAsideIfDue(store, packet)) continue;
      // A backlog's replies must not pile up, or a verification's would wait behind them.
      if (!isUrgent) await filing;
      const { transport, isPaused } = await currentLink();
      if (!transport || isPaused) break;
      if (!isUrgent && (await nextToSend(store, mode, true))) {
        await urgent.run();
        if (failures.urgent > 0) break;
        continue;
      }
      if (isUrgent) awaited.set(packet.tcn, performance.now() + EAGER_FOR_MS);
      const outcome = await attempt(store, packet, transport, stopping.signal);
      if (outcome?.kind === 'sent' || outcome?.kind === 'unknown') void collecting.run();
      else awaited.delete(packet.tcn);
      if (outcome?.kind === 'not-sent' || outcome?.kind === 'unknown') return outcome.problem;
      if (outcome?.kind === 'sent') await succeed(isUrgent ? 'urgent' : 'routine');
    }
    return undefined;
  }

  async function accept(incoming: Incoming, isShared: boolean): Promise<Receipt> {
    stopping.signal.throwIfAborted();
    const { answers = '', stray } = await file(store, mode, incoming);
    awaited.delete(answers);
    // In a place shared with stations that have not joined, a stray may be theirs.
    if (stray && !(isShared && stray.isUnmatched)) await putInTray(store, mode, stray);
    return stray && isShared ? 'not-ours' : 'stored';
  }

  async function collectAll(): Promise<Problem | undefined> {
    for (const [tcn, until] of awaited) if (until < performance.now()) awaited.delete(tcn);
    const { transport } = await currentLink();
    if (!transport) return undefined;
    factor = transport.kind === 'mail' ? MAIL_FACTOR : 1;
    const visit: ReturnType<LinkTransport['collect']> = Promise.resolve().then(() =>
      transport.collect((incoming) => {
        filing = visit;
        return accept(incoming, transport.isShared);
      }),
    );
    const collected = await visit.finally(() => (filing = undefined));
    if (!collected.ok) return collected.error;
    await succeed('collecting');
    return undefined;
  }

  function succeed(task: keyof typeof failures): Promise<void> {
    failures[task] = 0;
    return health.succeed(task);
  }

  function repeat(task: keyof typeof failures, work: () => Promise<Problem | undefined>): ScheduledJob {
    return scheduleJob(async () => {
      if (!isActive()) return IDLE_MS;
      const failure = await work().catch((error: unknown) =>
        problem('relay.fault', { reason: errorCode(error) }),
      );
      if (isActive()) await health.report(task, failure);
      failures[task] = failure ? failures[task] + 1 : 0;
      const isEager = task === 'collecting' && awaited.size > 0;
      const longest = task === 'urgent' || isEager ? RETRY_MS.urgent : RETRY_MS.longest;
      if (failure) return Math.min(RETRY_MS.first * 2 ** (failures[task] - 1), longest);
      return task === 'collecting' ? factor * (isEager ? EAGER_MS : IDLE_MS) : IDLE_MS;
    });
  }

  const urgent = repeat('urgent', () => sendAll(true));
  const routine = repeat('routine', () => sendAll(false));
  const collecting = repeat('collecting', collectAll);
  const jobs = [urgent, routine, collecting];
  const wakeAll = (): void => jobs.forEach((job) => void job.run());

  const listeners = [
    store.signals.listen(RESTORE_TOPIC, () => (mayBeRestored = true)),
    store.signals.listen(linkTopic(mode), wakeAll),
    store.signals.listen(queueTopic(mode, true), () => void urgent.run()),
    // A link that is down is not tried again for each new packet.
    store.signals.listen(queueTopic(mode, false), () => void (failures.routine === 0 && routine.run())),
  ];
  lock = await contendFor(store.connection, `forwarder/${mode}`, () => {
    store.log('info', 'link-taken', { mode });
    mayBeRestored = true;
    health.forget();
    wakeAll();
  });
  wakeAll();

  return async () => {
    stopping.abort();
    for (const stop of listeners) stop();
    await Promise.all(jobs.map((job) => job.stop()));
    await lock.release();
  };
}
