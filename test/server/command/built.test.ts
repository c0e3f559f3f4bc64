// This runs what `npm run set-up` built, which `npm test` sees to.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packet, until } from '../packets/support.ts';
import { joinAsAnotherVendor, serverCommand } from '../support/built-command.ts';

test('another vendor’s station gets its replies, though the server and its database are killed', async () => {
  const command = serverCommand();
  const pidFile = join(command.dataDir, 'postgres/postmaster.pid');
  const postgres = () => Number.parseInt(readFileSync(pidFile, 'utf8'));

  const first = await command.start('--rtid', 'simulator');
  expect((await fetch(`${first.consoleUrl}/health`)).status).toBe(200);
  const invited = await command.invite();
  expect(Object.keys(invited)).toEqual(['code', 'url', 'ca']);
  const station = await joinAsAnotherVendor(invited);
  expect((await station.ask('GET', '/v1/openapi.json')).json().paths).toHaveProperty(['/v1/join']);

  await first.stop('SIGKILL');
  const survivor = postgres();
  const second = await command.start('--rtid', 'simulator', '--port', new URL(invited.url).port);
  expect(postgres()).toBe(survivor);

  process.kill(survivor, 'SIGKILL');
  await until(async () => {
    expect(postgres()).not.toBe(survivor);
    expect((await station.ask('GET', '/v1/replies')).status).toBe(200);
  });
  const { tcn, bytes } = packet('IMM', 1);
  expect((await station.exchange(Buffer.from(bytes), 2))[0]).toBe('ACKT');

  const { status, log } = await second.stop();
  expect([status, existsSync(pidFile)]).toEqual([0, false]);
  const lines = log
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'info', route: 'PUT /v1/packets/:tcn', status: 201 }),
  );
  expect(log).not.toContain(tcn);
});
