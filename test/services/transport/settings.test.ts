import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { checkTransports } from '../../../cli/doctor/transport.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { checkTransport } from '../../../core/station/transport/checks.ts';
import { DEFAULT_TRANSPORT, type MailSettings } from '../../../core/station/transport/settings.ts';
import { destinationFor, transportOpener } from '../../../electron/station/outbox/open-transport.ts';
import { sealedFolder } from '../../../services/disk/sealed-folder.ts';
import {
  TRANSPORT_PLACE,
  UNCONFIGURED,
  writeConfiguration,
} from '../../../services/transport/stored-settings.ts';
import { administrator, signedIn } from '../../electron/station/harness.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { filesIn, scratchFolder } from '../../support/scratch.ts';
import { identities } from './certificates.ts';
import { ACCOUNT, startMailbox, startSmtp } from './servers.ts';
import { at, configured, forThisTest, noCommit, packetOf } from './support.ts';

const openTransport = transportOpener();

const newVault = () => sealedFolder(scratchFolder(), randomBytes(32));

async function servers() {
  const [smtp, mailbox] = [
    await forThisTest(startSmtp({ secure: true })),
    await forThisTest(startMailbox('imap')),
  ];
  return { smtp: at(smtp), mailbox: at(mailbox) };
}

test('whatever is stored, training gets the simulator and production never does', async () => {
  const vault = newVault();
  const kinds = () =>
    Promise.all(
      (['production', 'test', 'training'] as const).map(
        async (mode) => (await openTransport(mode, vault, () => NO_UPDATES))?.kind,
      ),
    );
  expect(await kinds()).toEqual([undefined, undefined, 'simulator']);
  await writeConfiguration(vault, configured());
  expect(await kinds()).toEqual(['mail', 'mail', 'simulator']);
  expect(await openTransport('test', vault, () => NO_UPDATES)).toBe(
    await openTransport('test', vault, () => NO_UPDATES),
  );
  await writeConfiguration(vault, {
    ...UNCONFIGURED,
    settings: { ...DEFAULT_TRANSPORT, kind: 'simulator', destination: 'on99999' },
  });
  expect(await kinds()).toEqual([undefined, 'simulator', 'simulator']);
  expect([await destinationFor('test', vault), await destinationFor('production', vault)]).toEqual([
    'ON99999',
    undefined,
  ]);
});

test('damaged settings are a fault, not export by hand', async () => {
  const vault = newVault();
  await vault.write(TRANSPORT_PLACE, '{');
  const outcome = await (
    await openTransport('production', vault, () => NO_UPDATES)
  )?.send(packetOf('A'), noCommit);
  expect(outcome).toMatchObject({ kind: 'not-sent', problem: { code: 'station.damaged' } });
});

test('each mode has its own settings, and training may neither save nor try any', async () => {
  const { host, dataDir } = await signedIn();
  const change = configured(await servers());
  const simulator = { settings: { ...DEFAULT_TRANSPORT, kind: 'simulator' as const }, secrets: {} };
  expect(errorOf(await host.saveTransport(simulator)).code).toBe('transport.no-simulator');
  valueOf(await host.saveTransport(change));
  expect((await checkTransports(dataDir)).map(({ code }) => code)).toEqual([
    'doctor.transport.saved',
    'doctor.transport.unset',
  ]);

  await host.signOut();
  valueOf(await host.signIn({ ...administrator, mode: 'test' }));
  expect(valueOf(await host.readTransport()).settings.kind).toBe('none');
  await host.signOut();
  valueOf(await host.startTraining({ language: 'en' }));
  expect(errorOf(await host.saveTransport(change)).code).toBe('transport.training');
  expect(errorOf(await host.testTransport(change)).code).toBe('transport.training');
});

test('secrets are sealed, never come back, and are kept only for the same account', async () => {
  const { host, dataDir } = await signedIn();
  const { cert, key } = identities.station;
  const change = configured({ ...(await servers()), certificate: key + cert }, { privateKey: key });
  const answers = [valueOf(await host.saveTransport(change)), valueOf(await host.readTransport())];
  expect(JSON.stringify(answers) + [...filesIn(dataDir).values()].join('')).not.toMatch(
    new RegExp(`${ACCOUNT.password}|PRIVATE KEY`),
  );

  const { settings } = answers[1]!;
  const mail = { ...settings.mail, mailbox: { ...settings.mail.mailbox, username: 'another' } };
  const steps = valueOf(await host.testTransport({ settings: { ...settings, mail }, secrets: {} }));
  expect(steps.map(({ problem }) => problem?.code)).toEqual([undefined, 'transport.link.sign-in']);
  const mismatched = { settings, secrets: { privateKey: identities.server.key } };
  expect(errorOf(await host.saveTransport(mismatched)).code).toBe('transport.faults.private-key');
});

test('one folder cannot serve both ways, however it is spelt', async () => {
  const { host } = await signedIn();
  const outgoing = scratchFolder();
  const settings = {
    ...DEFAULT_TRANSPORT,
    kind: 'folder' as const,
    folder: { outgoing, incoming: `${outgoing}/` },
  };
  expect(errorOf(await host.saveTransport({ settings, secrets: {} })).code).toBe(
    'transport.faults.same-folder',
  );
});

test('production and test share no address, mailbox or folder', async () => {
  const { host } = await signedIn();
  const { smtp, mailbox } = await servers();
  const own = { smtp, from: 'test@agency.test', mailbox: { ...mailbox, username: 'test' } };
  const folders = (outgoing: string) => ({
    settings: {
      ...DEFAULT_TRANSPORT,
      kind: 'folder' as const,
      folder: { outgoing, incoming: scratchFolder() },
    },
    secrets: {},
  });
  async function enter(mode: 'production' | 'test') {
    await host.signOut();
    valueOf(await host.signIn({ ...administrator, mode }));
  }

  valueOf(await host.saveTransport(configured({ smtp, mailbox })));
  await enter('test');
  for (const shared of [{ from: 'Station@agency.test' }, { mailbox }])
    expect(errorOf(await host.saveTransport(configured({ ...own, ...shared }))).code).toBe(
      'transport.faults.other-modes-mail',
    );
  valueOf(await host.saveTransport(configured(own)));

  const testing = folders(scratchFolder());
  valueOf(await host.saveTransport(testing));
  await enter('production');
  const taken = await host.saveTransport(folders(testing.settings.folder.incoming));
  expect(errorOf(taken).code).toBe('transport.faults.other-modes-folder');
  valueOf(await host.saveTransport(folders(scratchFolder())));
});

const server = at({ port: 465 });
test.each<[string, Partial<MailSettings>]>([
  ['subject', { subject: 'A\r\nBcc: other@agency.test' }],
  ['to', { to: 'one@agency.test, other@agency.test' }],
  ['mimeType', { mimeType: 'application/x\r\nX: y' }],
  ['clientName', { clientName: 'desk.agency.test\r\nRSET' }],
  ['clientName', { clientName: 'DESK4' }],
  ['attachmentName', { attachmentName: '../a"' }],
  ['smtp-security', { smtp: { ...server, host: '127.0.0.1.agency.test', security: 'none' } }],
  ['mailbox-username', { mailbox: { ...server, username: 'a\r\nDELE 1' } }],
])('a bad %s is refused', (name, mail) => {
  expect(
    Object.keys(checkTransport(configured({ smtp: server, mailbox: server, ...mail }).settings)),
  ).toEqual([name]);
});
