// Ways to keep work under way for as long as a test needs, so that Cancel is never a race.

import { decode } from '@msgpack/msgpack';
import { expect, type Page } from '@playwright/test';
import { SOCKET_PATH, type Call } from '../../../core/wire.ts';

/** In the browser shell, from the next load of the page. `hold` gives the way to let the answer go. */
export async function holdAnswers(page: Page) {
  let wanted: { operation: string; skip: number; id?: number; release?: () => void } | undefined;
  await page.routeWebSocket(`**${SOCKET_PATH}*`, (route) => {
    const host = route.connectToServer();
    route.onMessage((message) => {
      const call = decode(message as Buffer) as Call;
      if (call.operation === wanted?.operation && wanted.skip-- === 0) wanted.id = call.id;
      host.send(message);
    });
    host.onMessage((message) => {
      const pass = () => route.send(message);
      if (wanted?.id && (decode(message as Buffer) as Call).id === wanted.id) wanted.release = pass;
      else pass();
    });
  });
  return async function hold(operation: Call['operation'], start: () => Promise<unknown>, skip = 0) {
    wanted = { operation, skip };
    await start();
    await expect.poll(() => wanted?.release).toBeDefined();
    return wanted.release!;
  };
}

/** The next file that the page reads is as slow as a failing drive. Gives the way to let it through. */
export async function holdNextFile(page: Page) {
  const held = await page.evaluateHandle(() => {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    let reading: Promise<ArrayBuffer>;
    File.prototype.arrayBuffer = function () {
      Reflect.deleteProperty(File.prototype, 'arrayBuffer');
      return (reading = released.then(() => this.arrayBuffer()));
    };
    return async () => {
      release();
      await reading;
    };
  });
  return () => held.evaluate((letThrough) => letThrough());
}
