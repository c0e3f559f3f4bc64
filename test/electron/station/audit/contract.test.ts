import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { categoryOf, type AuditAction } from '../../../../core/audit/actions.ts';
import { changesBetween } from '../../../../core/audit/changes.ts';
import { KEEP_EVERYTHING } from '../../../../core/cases/retention/policy.ts';
import { OPERATIONS, type Host, type Operation } from '../../../../core/host.ts';
import { FIRST_AGENCY_ID, firstAgency } from '../../../../core/station/agencies.ts';
import { settingsSchema } from '../../../../core/station/settings.ts';
import {
  DEFAULT_TRANSPORT,
  secretsSchema,
  transportSchema,
} from '../../../../core/station/transport/settings.ts';
import { RECORDED_SINGLY } from '../../../../electron/station/audit/repeats.ts';
import { OPERATION_TABLE } from '../../../../electron/station/operations/table.ts';
import type { Station } from '../../../../electron/station/station.ts';
import { createTranslator } from '../../../../locales/index.ts';
import { changeText } from '../../../../renderer/shared/audit/change-wording.ts';
import { spreadsheetRows } from '../../../../renderer/shared/audit/wording.ts';
import { transportSnapshot } from '../../../../services/transport/snapshot.ts';
import { UNCONFIGURED } from '../../../../services/transport/stored-settings.ts';
import { valueOf } from '../../../support/results.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { codeOf, hire } from '../access/staff.ts';
import { administrator, settings, signedIn, start } from '../harness.ts';

const entriesOf = async (host: Host) =>
  valueOf(await host.readAudit({ filter: {}, limit: 2000 })).entries.reverse();

function actionOf(operation: Operation) {
  const { audit } = OPERATION_TABLE[operation];
  const action = typeof audit === 'object' ? audit.action : audit;
  return (typeof action === 'string' && action !== 'none' ? action : undefined) as AuditAction | undefined;
}

async function refuseAll(station: Station) {
  const refused: string[][] = [];
  for (const operation of OPERATIONS)
    refused.push([actionOf(operation) ?? operation, codeOf(await station.call(operation, 'malformed'))]);
  return refused;
}

it('records a refusal of every operation: forbidden, malformed, locked, signed out and after a restart', async () => {
  const { host, station, dataDir, close } = await signedIn();
  valueOf(await host.signIn(await hire(host, 'alex', ['border-officer'])));
  const refused = await refuseAll(station);
  valueOf(await host.lock());
  refused.push(...(await refuseAll(station)));
  await close();
  const restarted = await start(dataDir);
  refused.push(...(await refuseAll(restarted.station)));
  valueOf(await restarted.host.signIn(administrator));

  const entries = (await entriesOf(restarted.host)).filter(({ refusal }) => refusal);
  expect(entries.map(({ action, details, refusal }) => [details?.operation ?? action, refusal])).toEqual(
    refused,
  );
  const forbidden = entries.filter(({ refusal }) => refusal === 'host.forbidden');
  expect(new Set(forbidden.map(({ operator }) => operator?.name))).toEqual(new Set(['Alex Exemple']));
  expect(valueOf(await restarted.host.verifyAudit()).faults).toEqual([]);
});

it('names the packet that was refused, and a trainee’s try at the real station', async () => {
  const { host, caseId } = await signedIn();
  const packet = { caseId, tcn: '1234567890123' };
  const refusal = codeOf(await host.readPacket(packet));
  await host.signOut();
  valueOf(await host.startTraining({ language: 'en' }));
  await host.readPacket(packet);
  await host.readDirectory();
  valueOf(await host.signIn(administrator));
  expect((await entriesOf(host)).filter((entry) => entry.refusal)).toMatchObject([
    { ...packet, refusal, details: { operation: 'readPacket' }, operator: { name: administrator.name } },
    { refusal: 'host.forbidden', details: { operation: 'readDirectory' } },
  ]);
});

it('counts the refusals of a page that polls, by the hour', async () => {
  let time = Date.now();
  const { host } = await signedIn({ now: () => new Date(time) });
  await host.lock();
  const polls = 900;
  for (let poll = 0; poll < polls; poll++, time += 10_000) await host.readOutbox();
  valueOf(await host.unlock(administrator));
  const counts = (await entriesOf(host))
    .filter(({ refusal }) => refusal)
    .map(({ details }) => Number(details?.repeats ?? 1));
  // Two whole hours, and the half hour before the unlock.
  expect(counts).toHaveLength(RECORDED_SINGLY + 3);
  expect(counts.reduce((sum, count) => sum + count)).toBe(polls);
});

/** What only an administrator may call changes nothing, or else it is audited. */
it('audits every administrator’s operation that does more than read', () => {
  const unaudited = OPERATIONS.filter((operation) => {
    const { access, audit } = OPERATION_TABLE[operation];
    return access === 'administer' && audit === 'none';
  });
  expect(unaudited.filter((name) => !/^(read|list|preview|plan|export|cancel)[A-Z]/.test(name))).toEqual([]);
});

/** These have no old and new value, or only a secret one. */
const WITHOUT_VALUES =
  `setUp joinCentral testTransport unlockAccount resetPassword renewRecoveryKey confirmRecoveryKey changeDataKey confirmNumbers`.split(
    /\s+/,
  );

it('says what each change of configuration changed, in both languages and without its secrets', async () => {
  const { host, station, session } = await signedIn();
  const { accountId } = await hire(host, 'alex', ['trainer']);
  const secret = 'kettle orbit maple fence';
  const server = { host: '127.0.0.1', port: 2525, security: 'none', username: 'station' };
  const mail = {
    ...DEFAULT_TRANSPORT.mail,
    from: 'a@agency.test',
    to: 'b@agency.test',
    smtp: server,
    mailbox: server,
  };
  const partner = {
    id: randomUUID(),
    name: 'Bureau',
    profile: 'interpol',
    country: 'FR',
    agency: 'NCB',
    address: 'ncb@partner.test',
    suite: 'standard',
    allowsPlainMail: true,
    quotas: {},
  };
  const { inForce } = valueOf(await host.readTables());
  const file = Buffer.from('Version,Table,Code,English,French\n002,2.808,08,Dyed,Teints\n');
  const appointment = { name: 'Sam Exemple', roles: ['supervisor'], agencyId: FIRST_AGENCY_ID };
  const samples: Partial<Record<Operation, [request: unknown, ...shown: string[]]>> = {
    saveSettings: [
      {
        ...settings,
        language: 'en',
        destination: 'ON00002',
        location: 'HULL',
        equipment: ['', '', ''],
        serialPorts: ['COM9'],
        autoCapture: false,
        idleMinutes: 20,
      },
      'Minutes without activity before the station locks: 10 → 20',
      'Usual language: French → English',
    ],
    saveTransport: [
      {
        settings: { ...DEFAULT_TRANSPORT, kind: 'mail', isShared: true, mail: { ...mail, protocol: 'pop3' } },
        secrets: { smtp: secret, mailbox: secret },
      },
      'Mail › Sending (SMTP) › Port: 587 → 2525',
      'Mail › Receiving › Password: secret entered',
    ],
    createAccount: [{ ...appointment, username: 'sam', password: secret }, 'Roles: (none) → Supervisor'],
    editAccount: [
      { ...appointment, accountId, isDisabled: true },
      'Roles: Trainer → Supervisor',
      'Status: Enabled → Disabled',
    ],
    saveAgency: [
      { ...firstAgency(session.settings), transactions: ['VER'], purgeNeedsSupervisor: true },
      'A supervisor must approve each purge: No → Yes',
    ],
    saveOwnAgency: [{ country: 'CA', agency: 'NCB' }, 'Country code: (none) → CA'],
    savePartner: [{ partner }, 'Address: (none) → ncb@partner.test'],
    removePartner: [{ partnerId: partner.id }, 'Name: Bureau → (none)'],
    scheduleBackups: [
      { schedule: { folder: scratchFolder(), everyHours: 12, keep: 3 }, password: secret },
      'Hours between backups: (none) → 12',
      'Password: secret entered',
    ],
    saveRetention: [
      { ...KEEP_EVERYTHING, action: 'delete', days: { ...KEEP_EVERYTHING.days, VER: 30 } },
      'When the period ends: Archive → Delete',
      'No limit → 30',
    ],
    saveNumbers: [
      {
        agency: settings.agency,
        mode: 'production',
        tcn: { first: 500, last: 900 },
        dcn: { first: 1, last: 50 },
      },
      'Start of the TCN range: 1 → 500',
    ],
    installTables: [{ file }, `Version: ${inForce} → 002`],
    switchTables: [{ version: inForce }, `Version: 002 → ${inForce}`],
  };
  const changing = OPERATIONS.filter((operation) => categoryOf(actionOf(operation)!) === 'settings');
  expect([...Object.keys(samples), ...WITHOUT_VALUES].sort()).toEqual(changing.sort());

  const translators = { en: createTranslator('en'), fr: createTranslator('fr') };
  for (const [operation, [request, ...shown]] of Object.entries(samples)) {
    valueOf(await station.call(operation as Operation, request));
    const entry = (await entriesOf(host)).findLast(
      ({ action }) => action === actionOf(operation as Operation),
    )!;
    expect(JSON.stringify(entry)).not.toContain(secret);
    const detailsIn = (language: 'en' | 'fr') => spreadsheetRows([entry], translators[language])[1]![4]!;
    for (const text of shown) expect(detailsIn('en')).toContain(text);
    const labels = detailsIn('fr')
      .split(' | ')
      .flatMap((fact) => fact.split('\u00A0:')[0]!.split(' › '));
    const parts = entry.changes!.flatMap(({ field }) => field.split('.'));
    expect(
      labels.filter((label) => parts.includes(label)),
      'fields without a label',
    ).toEqual([]);
  }
});

function fieldsOf(schema: z.ZodType): string[] {
  if (schema instanceof z.ZodOptional) return fieldsOf(schema.unwrap() as z.ZodType);
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape).flatMap(([name, part]) => [name, ...fieldsOf(part)]);
}

it.each(['en', 'fr'] as const)('has a label in %s for every setting', (language) => {
  const translator = createTranslator(language);
  const fields = [settingsSchema, transportSchema, secretsSchema].flatMap(fieldsOf);
  expect(fields).toContain('port');
  const isBare = (field: string) => changeText({ field, from: 1, to: 2 }, translator).startsWith(field);
  expect(fields.filter(isBare)).toEqual([]);
});

it('knows a certificate by its fingerprint, and keeps out a key that was pasted with it', () => {
  const block = (kind: string, body: string) => `-----BEGIN ${kind}-----\n${body}\n-----END ${kind}-----\n`;
  const certificate = block('PRIVATE KEY', 'c2VjcmV0') + block('CERTIFICATE', btoa('abc'));
  const pasted = { ...DEFAULT_TRANSPORT, mail: { ...DEFAULT_TRANSPORT.mail, certificate } };
  const after = transportSnapshot({ ...UNCONFIGURED, settings: pasted });
  expect(changesBetween(transportSnapshot(UNCONFIGURED), after)).toEqual([
    // The SHA-256 of "abc", from FIPS 180.
    { field: 'mail.certificate', from: null, to: [expect.stringMatching(/^BA:78:16:BF:.*:15:AD$/)] },
  ]);
});
