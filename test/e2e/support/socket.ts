import { decode, encode } from '@msgpack/msgpack';
import { expect, type Page, type WebSocketRoute } from '@playwright/test';
import type { AnswerOf, HostEvent, Operation } from '../../../core/host.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import { SOCKET_PATH, type Call, type HostMessage } from '../../../core/wire.ts';

const packed = (message: HostMessage) => Buffer.from(encode(message, { ignoreUndefined: true }));

/**
 * Lets a test speak for the host or hold its answers back, so that Cancel is never a race. All else passes through.
 * It works in the browser shell, from the next load of the page.
 */
export async function standBetween(page: Page) {
  const answers = new Map<Operation, () => Promise<Result<unknown>>>();
  let held: { operation: Operation; skip: number; id?: number; release?: () => void } | undefined;
  let latest: WebSocketRoute;

  await page.routeWebSocket(`**${SOCKET_PATH}*`, (socket) => {
    latest = socket;
    const host = socket.connectToServer();
    socket.onMessage((message) => {
      const { id, operation } = decode(message as Buffer) as Call;
      if (operation === held?.operation && held.skip-- === 0) held.id = id;
      const answer = answers.get(operation);
      if (answer) void answer().then((result) => socket.send(packed({ id, result })));
      else host.send(message);
    });
    host.onMessage((message) => {
      const pass = () => socket.send(message);
      if (held?.id && (decode(message as Buffer) as Call).id === held.id) held.release = pass;
      else pass();
    });
  });

  return {
    tell: (event: HostEvent) => latest.send(packed({ event })),
    /** The host does the work that `start` asks for. Gives the way to let its answer go. */
    hold: async (operation: Operation, start: () => Promise<unknown>, skip = 0) => {
      held = { operation, skip };
      await start();
      await expect.poll(() => held?.release).toBeDefined();
      return held.release!;
    },
    answer: <O extends Operation>(operation: O, value: AnswerOf<O>) =>
      answers.set(operation, async () => ok(value)),
    /** The host never hears of it. Gives a way to answer it after all. */
    stall(operation: Operation) {
      let end: (result: Result<unknown>) => void;
      const ended = new Promise<Result<unknown>>((resolve) => (end = resolve));
      answers.set(operation, () => ended);
      return (result: Result<unknown>) => {
        answers.delete(operation);
        end(result);
      };
    },
    on: (operation: Operation, act: () => void) =>
      answers.set(operation, async () => {
        act();
        return ok(null);
      }),
    fail: (operation: Operation, code: string) => answers.set(operation, async () => fail(code)),
    pass: (operation: Operation) => answers.delete(operation),
  };
}
