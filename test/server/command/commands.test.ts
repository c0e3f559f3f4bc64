import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { redeem } from '../../../services/central/certificate.ts';
import { run } from '../../../services/command/program.ts';
import { placeInUse, placeOf, trialFolder } from '../../../server/command/place.ts';
import { EFCD_SERVER, terminalFor } from '../../../server/command/program.ts';
import { namesOf } from '../../../server/http/listen.ts';
import { workspace } from '../../cli/efcd.ts';
import { valueOf } from '../../support/results.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { newDatabase, testServer, type TestServer } from '../support/test-server.ts';

const commandAt = ({ place }: Pick<TestServer, 'place'>) =>
  workspace({ EFCD_SERVER_DATA_DIR: place.dataDir, EFCD_SERVER_DATABASE_URL: place.databaseUrl }, (args) =>
    run(EFCD_SERVER, args, terminalFor(args)),
  );

test('an invitation is audited, gives a new agency its destination, and never changes that', async () => {
  const server = await testServer();
  const invite = (...args: string[]) => commandAt(server).run('invite', '--name', 'Desk', ...args);
  const invited = await invite('--agency', 'on12345', '--destination', 'on00001');
  expect(valueOf(await redeem(invited.stdout)).url).toBe(server.url);

  expect([
    await invite('--agency', 'ON12345', '--destination', 'ON00002'),
    await invite('--agency', 'NS54321', '--destination', '?', '--lang', 'fr'),
    await invite('--agency', 'Ottawa', '--json'),
    await invite(),
  ]).toMatchObject([
    { status: 1, stdout: '', stderr: expect.stringContaining('already sends to ON00001') },
    { status: 1, stdout: '', stderr: expect.stringContaining('--destination ne peut pas') },
    { status: 1, stdout: '', stderr: expect.stringContaining('“OTTAWA”') },
    { status: 2, stdout: '', stderr: expect.stringContaining('efcd-server invite --help') },
  ]);
  expect((await commandAt(server).run('admin')).stdout).toContain(`${server.consoleUrl}/#/set-up/`);
  const { db } = server.store;
  expect(
    await db
      .selectFrom('stations')
      .innerJoin('agencies', 'identifier', 'agency')
      .select('destination')
      .execute(),
  ).toEqual([{ destination: 'ON00001' }]);
  expect(await db.selectFrom('audit').select('agency').where('action', '=', 'invite').execute()).toEqual([
    { agency: 'ON12345' },
  ]);
});

test('a backup is restored only where the key is, and no backup is made of a mistyped folder', async () => {
  const server = await testServer();
  await server.inviteStation();
  const [command, empty] = [commandAt(server), await newDatabase()];
  const elsewhere = ['--database-url', empty.databaseUrl];
  expect([
    await command.run('backup', 'copy', '--data-dir', 'mistyped'),
    await command.run('backup', 'copy'),
    await command.run('restore', 'copy', ...elsewhere, '--data-dir', empty.dataDir),
    await command.run('restore', 'copy', ...elsewhere),
    await command.run('restore', 'copy', ...elsewhere),
  ]).toMatchObject([
    { status: 2, stderr: expect.stringContaining('server.key') },
    { status: 0, stdout: expect.stringMatching(/^copy: \d+ rows/) },
    { status: 2, stderr: expect.stringContaining('server.key') },
    { status: 0, stdout: expect.stringContaining('restored') },
    { status: 1, stderr: expect.stringContaining('already has agencies') },
  ]);
  expect(command.list()).toEqual(['copy']);
});

test('a start that fails names the cause, shows no password, and leaves the running server’s address', async () => {
  const server = await testServer();
  const command = commandAt(server);
  const [taken, { password }] = [new URL(server.url).port, new URL(server.place.databaseUrl)];
  const database = (change: Partial<URL>) => [
    '--database-url',
    Object.assign(new URL(server.place.databaseUrl), change).href,
  ];
  const hangingUp = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  onTestFinished(() => void hangingUp.close());
  await once(hangingUp, 'listening');
  const listening = ['SIGINT', 'SIGTERM', 'SIGHUP'].map(
    (signal) => [signal, process.listeners(signal as 'SIGINT')] as const,
  );
  onTestFinished(() => {
    for (const [signal, before] of listening)
      for (const added of process.listeners(signal as 'SIGINT'))
        if (!before.includes(added)) process.off(signal, added);
  });

  for (const [args, words] of [
    [['--port', taken], 'another port with --port'],
    [['--console-port', taken], 'another port with --console-port'],
    [['--host', 'localhost:80'], 'with no port'],
    [['--public-url', 'https://efcd.example/path'], 'nothing after the port'],
    [['--database-url', 'efcd'], 'postgres://USER'],
    [database({ password: `${password}x` }), 'refused this user'],
    [database({ pathname: 'absent' }), 'no database of that name'],
    [database({ port: `${(hangingUp.address() as AddressInfo).port}` }), 'could not be opened (ECONNRESET)'],
    [['--data-dir', 'other'], 'Copy the first server’s key'],
  ] as const) {
    const { status, stderr } = await command.run('start', '--port', '0', '--console-port', '0', ...args);
    expect([status, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(stderr).not.toContain(password);
  }
  expect((await server.inviteStation()).url).toBe(server.url);
});

test('a certificate names an IPv6 host and the public address without brackets', () => {
  expect(valueOf(namesOf({ host: '[::1]', publicUrl: 'https://[2001:db8::1]:443/' }))).toEqual({
    host: '::1',
    hosts: ['::1', '2001:db8::1', 'localhost', '127.0.0.1'],
    publicUrl: 'https://[2001:db8::1]',
  });
});

test.runIf(process.platform === 'linux')(
  'a command that names no place finds the trial, until there is a real server',
  () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('XDG_DATA_HOME', scratchFolder())
      .stubEnv('EFCD_SERVER_DATA_DIR', '')
      .stubEnv('EFCD_SERVER_DATABASE_URL', '');
    const terminal = { ...terminalFor([]), tell: vi.fn<() => void>() };
    const found = (options = {}) => placeInUse(options, terminal).dataDir;
    const usual = placeOf({}).dataDir;
    const use = (folder: string) =>
      writeFileSync(join(mkdirSync(folder, { recursive: true })!, 'server.key'), '');

    use(trialFolder());
    expect([found(), found({ databaseUrl: 'postgres://' })]).toEqual([trialFolder(), usual]);
    use(usual);
    expect(found()).toBe(usual);
    expect(terminal.tell).toHaveBeenCalledOnce();
  },
);
