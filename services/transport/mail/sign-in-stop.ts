// A password that is offered again and again locks its account, for every station that shares it.

import { setTimeout as delay } from 'node:timers/promises';
import { z } from 'zod';
import { problemSchema } from '../../../core/problem-schema.ts';
import { ok, problem, type Problem } from '../../../core/result.ts';
import type { ServerName } from '../../../core/station/transport/settings.ts';
import { STOPPED } from '../../../core/station/transport/stop.ts';
import type { Configuration } from '../stored-settings.ts';
import type { SendOutcome, Transport } from '../transport.ts';

const WRONG_PASSWORD = 'transport.link.sign-in';

/** No later try can mend these. A server that is busy or away gives other codes. */
const REFUSALS = new Set([
  WRONG_PASSWORD,
  'transport.link.no-passwords',
  'transport.link.no-oauth',
  'transport.link.token-refused',
  'transport.oauth.refused',
]);

/** How long a try waits to learn whether the one before it signed in. A silent mailbox must not hold up a packet. */
const TURN_MS = 5000;

/** Why each server is no longer tried. */
export const stopsSchema = z.object({ smtp: problemSchema.optional(), mailbox: problemSchema.optional() });
export type Stops = z.infer<typeof stopsSchema>;

/** Keeps the stops of one configuration, for a restart or another process. */
export interface StopStore {
  read(): Promise<Stops>;
  write(stops: Stops): Promise<void>;
}

/** Whether a password that one server refuses is wrong for the other too. Their hosts often differ. */
function sharesPassword({ settings: { mail }, secrets }: Configuration): boolean {
  const isOneUser = mail.smtp.username.toLowerCase() === mail.mailbox.username.toLowerCase();
  const usesTokens = mail.smtp.signIn === 'oauth' || mail.mailbox.signIn === 'oauth';
  return isOneUser && !usesTokens && secrets.smtp === secrets.mailbox;
}

/** Once a sign-in is refused, it fails at once and connects to nothing, until it is told to try again. */
export function stopOnRefusal(
  transport: Transport,
  configuration: Configuration,
  store: StopStore,
): Transport {
  const isOneAccount = sharesPassword(configuration);
  /** Also here, so that a full disk or a database that is away lets no further try through. */
  let known: Stops = {};
  /** By account, the end of the latest try's sign-in. Tries take turns until one has signed in. */
  const turns = new Map<ServerName, Promise<void> | 'accepted'>();
  if (!configuration.settings.mail.smtp.username) turns.set('smtp', 'accepted');

  async function readStops(): Promise<Stops> {
    const stored = await store.read();
    const stops = { ...stored, ...known };
    if (Object.keys(stops).length > Object.keys(stored).length)
      await store.write(stops).catch(() => undefined);
    return stops;
  }

  async function stop(name: ServerName, { code, params }: Problem): Promise<Problem> {
    const stopped = problem(STOPPED, { ...params, refusal: code });
    const isForBoth = isOneAccount && code === WRONG_PASSWORD;
    known = isForBoth ? { smtp: stopped, mailbox: stopped } : { ...known, [name]: stopped };
    await readStops();
    return stopped;
  }

  /** Gives why `work` failed, or was not begun. `work` calls `onAccepted` once it knows that it has signed in. */
  async function attempt(
    name: ServerName,
    work: (onAccepted: () => void) => Promise<Problem | undefined>,
  ): Promise<Problem | undefined> {
    const account = isOneAccount ? 'mailbox' : name;
    const before = turns.get(account);
    let endTurn = (): void => undefined;
    if (before !== 'accepted') {
      turns.set(account, new Promise((resolve) => (endTurn = resolve)));
      await Promise.race([before, delay(TURN_MS, undefined, { ref: false })]);
    }
    try {
      const stopped = (await readStops())[name];
      if (stopped) return stopped;
      const failure = await work(() => {
        turns.set(account, 'accepted');
        endTurn();
      });
      if (!failure || !REFUSALS.has(failure.code)) return failure;
      if (turns.get(account) === 'accepted') turns.delete(account);
      return await stop(name, failure);
    } finally {
      endTurn();
    }
  }

  return {
    ...transport,
    async send(packet, onCommit) {
      let outcome: SendOutcome | undefined;
      const failure = await attempt('smtp', async (onAccepted) => {
        outcome = await transport.send(packet, () => {
          onAccepted();
          return onCommit();
        });
        return outcome.kind === 'not-sent' ? outcome.problem : undefined;
      });
      return failure ? { kind: 'not-sent', problem: failure } : outcome!;
    },
    async collect(accept) {
      const failure = await attempt('mailbox', async (onAccepted) => {
        const collected = await transport.collect((incoming) => {
          onAccepted();
          return accept(incoming);
        });
        if (!collected.ok) return collected.error;
        onAccepted();
        return undefined;
      });
      return failure ? { ok: false, error: failure } : ok(null);
    },
    signIn: {
      readStop: () => readStops().then(({ smtp, mailbox }) => smtp ?? mailbox),
      async tryAgain() {
        known = {};
        if (Object.keys(await store.read()).length > 0) await store.write({});
      },
    },
  };
}
