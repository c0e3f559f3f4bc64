import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { withAgencyFile } from '../../../core/cases/dialogue/known-file.ts';
import { DAY_MS } from '../../../core/dates.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { formatDcn, numericAgency } from '../../../core/profiles/rcmp/control-numbers.ts';
import { fail, ok } from '../../../core/result.ts';
import { noteReply, notePacket } from '../../../server/lookup/notes.ts';
import { forgetExpired } from '../../../server/lookup/stored-notes.ts';
import { writeMembership } from '../../../services/central/membership.ts';
import { FIELDS } from '../../../core/profiles/rcmp/type-2-fields.ts';
import { codeOf, hire } from '../../electron/station/access/staff.ts';
import { administrator, draftOf, signedIn } from '../../electron/station/harness.ts';
import { replyPacket } from '../../electron/station/outbox/reply-packet.ts';
import { valueOf } from '../../support/results.ts';
import { consoleAs } from '../support/console-user.ts';
import { testServer } from '../support/test-server.ts';

type Fields = Partial<Record<keyof typeof FIELDS, string[] | string>>;

const [FILE, OTHER_FILE] = ['000000000042', '000000000099'];
const ANA = { NAME: ['COTE', 'ANA'], DOB: '19900412', SEX: 'F' };
const MARC = { NAME: ['ROY', 'MARC'], DOB: '19850101', SEX: 'M' };

function transaction(type: string, fields: Fields) {
  const values = Object.entries(fields).map(([name, value]) => [FIELDS[name].tag.slice(2), [[value].flat()]]);
  return valueOf(readTransaction(replyPacket({ 4: [[type]] }, Object.fromEntries(values))));
}

/** A server whose packets and replies are given to it as its link would give them. */
async function agencies() {
  const server = await testServer();
  const { store } = server;
  const stations = {
    ON12345: await server.inviteStation('ON12345', 'Pearson'),
    NS54321: await server.inviteStation('NS54321', 'Halifax'),
  };
  let serial = 0;

  async function send(type: string, fields: Fields, { agency = 'ON12345', ...row } = {}) {
    const tcn = `7123450${String(++serial).padStart(6, '0')}`;
    const given = { mode: 'production', state: 'sent', isUrgent: false, receivedAt: store.now(), ...row };
    const { id } = await store.db
      .insertInto('packets')
      .values({ ...given, tcn, type, agency, stationId: stations[agency].id })
      .returning('id')
      .executeTakeFirstOrThrow();
    await notePacket(store, { id, mode: given.mode, tcn, type }, transaction(type, fields));
    const answer = (values: Fields = {}) =>
      store.db
        .transaction()
        .execute((db) =>
          noteReply({ ...store, db }, id, transaction(type === 'IMM' ? 'SRE' : `${type}R`, values)),
        );
    return { tcn, answer };
  }

  /** The prints open the file, or match it under the identity `returned`. */
  async function enrol(person: Fields, DCN: string, { file = FILE, returned, ...row } = {}) {
    const { tcn, answer } = await send('IMM', { ...person, DCN }, row);
    const match = returned
      ? ['I', file, ...returned.NAME, '', '', '', returned.DOB, returned.SEX]
      : ['N', file];
    await answer({ IDI: ['04', ...match], RDA: '20900101' });
    return tcn;
  }

  const change = async (type: string, fields: Fields, row = {}) =>
    (await send(type, { IID: FILE, ...fields }, row)).answer();
  const find = async (number: string, agency = 'ON12345', mode = 'production') =>
    valueOf(await consoleAs(store, ['supervisor'], agency)('lookUp', { number, mode }));
  const surnames = async (agency?: string) =>
    (await find(FILE, agency)).files.flatMap(({ returned, enrolments }) => [
      ...returned.map(({ surname }) => `returned ${surname}`),
      ...enrolments.map(({ fields, isPurged }) => (isPurged ? 'purged' : '') + (fields.NAME?.[0]![0] ?? '')),
    ]);
  const kept = () =>
    store.db.selectFrom('notes').select('packetId').where('person', 'is not', null).execute();
  return { server, send, enrol, change, find, surnames, kept };
}

test('tells whose a number is as amended, within one agency and mode, until the RCMP purges it', async () => {
  const { server, send, enrol, change, find, surnames, kept } = await agencies();
  const rejected = await send('IMM', { ...MARC, DCN: '501' }, { state: 'rejected' });
  const tcn = await enrol(ANA, '501');
  await enrol(MARC, '502', { returned: ANA });
  await enrol({ ...ANA, NAME: ['TEST'] }, '503', { mode: 'test' });
  await enrol({ ...ANA, NAME: ['ELSEWHERE'] }, '504', { agency: 'NS54321' });
  expect([await surnames(), await surnames('NS54321')]).toEqual([
    ['returned COTE', 'ROY', 'COTE'],
    ['ELSEWHERE'],
  ]);
  expect((await find(FILE, 'NS54321')).files).toMatchObject([{ isInDoubt: true }]);
  expect(await find(tcn, 'NS54321')).toEqual({ transactions: [], files: [] });
  expect(await find(tcn, 'ON12345', 'test')).toEqual({ transactions: [], files: [] });
  const byDcn = await find(' 0-501');
  expect(byDcn).toMatchObject({
    transactions: [{ tcn, station: 'Pearson', outcome: 'answered', identity: { surname: 'COTE' } }],
    files: [{ fileNumber: FILE, isInDoubt: true }],
  });
  expect([await find(tcn), (await find('42')).files]).toEqual([byDcn, byDcn.files]);
  expect((await find(rejected.tcn)).transactions.map((each) => [each.outcome, each.identity])).toEqual([
    ['rejected', undefined],
  ]);

  // The answers come in the wrong order, and the last amendment is never accepted.
  const amendments = [];
  for (const name of ['LEROY', 'LAROY', 'NEVER'])
    amendments.push(await send('IMA', { ...MARC, NAME: [name], IID: FILE, DCR: '502' }));
  await amendments[1]!.answer();
  await amendments[0]!.answer();
  expect(await surnames()).toEqual(['returned COTE', 'LAROY', 'COTE']);

  await change('IMP', { DCR: '502' });
  expect([await surnames(), (await find(FILE)).files[0]!.isInDoubt]).toEqual([
    ['returned COTE', 'purged', 'COTE'],
    true,
  ]);
  const late = await send('IMM', { ...ANA, DCN: '505' });
  await change('IMP', {});
  await late.answer({ IDI: ['04', 'I', FILE, 'COTE'] });
  expect([await surnames(), await surnames('NS54321')]).toEqual([['purged', 'purged', 'purged'], ['purged']]);
  // Only test mode's applicant is left.
  expect(await kept()).toHaveLength(1);
  expect(await consoleAs(server.store)('lookUp', { number: FILE, mode: 'production' })).toEqual(
    fail('console.not-permitted'),
  );
});

test('forgets a person once the retention date has passed, or if the RCMP never filed them', async () => {
  const { server, send, enrol, change, surnames, kept } = await agencies();
  await enrol(ANA, '501');
  await enrol(MARC, '502', { file: OTHER_FILE });
  await send('IMM', { ...MARC, DCN: '503' }, { state: 'recalled' });
  const day = new Date(Date.now() + 100 * DAY_MS).toISOString().slice(0, 10).replaceAll('-', '');
  await change('IMA', { RDA: day });
  const after = async (days: number) => {
    server.clock.aheadMs = days * DAY_MS;
    const shown = await surnames();
    await forgetExpired(server.store);
    return [shown, (await kept()).length];
  };
  expect([await after(1), await after(100), await after(101)]).toEqual([
    [['COTE'], 3],
    [['COTE'], 2],
    [['purged'], 1],
  ]);
});

test('guards a purge at a station that never saw the enrolment, and audits each look-up at both ends', async () => {
  const { server, enrol } = await agencies();
  const [ownDcn, otherDcn] = [1, 2].map((serial) => formatDcn(numericAgency('ON12345')!, new Date(), serial));
  const tcn = await enrol(ANA, ownDcn, { returned: MARC });
  await enrol(MARC, otherDcn, { file: OTHER_FILE });
  const { host, dataDir } = await signedIn();
  expect(await host.lookUp({ number: FILE })).toEqual(ok(null));
  const officer = await hire(host, 'alex', ['enrolment-officer']);
  valueOf(await writeMembership(dataDir, (await server.joinStation('ON12345', 'Ottawa')).membership));
  valueOf(await host.signIn(officer));

  async function purge(fields: object, assurances = {}) {
    const caseId = randomUUID();
    const typed = { LGF: [['E']], NFT: [['Officer 17']], IID: [[FILE]], ...fields };
    valueOf(await host.saveDraft({ caseId, draft: { ...draftOf(''), type: 'IMP', fields: typed } }));
    return codeOf(await host.buildPacket({ caseId, ...assurances }));
  }

  const [file] = valueOf(await host.lookUp({ number: FILE, kind: 'file' }))!.files;
  expect(withAgencyFile(valueOf(await host.readKnownFile({ fileNumber: FILE })), file)).toMatchObject({
    returned: [{ surname: 'ROY' }],
    enrolments: [{ station: 'Pearson', fields: { NAME: [ANA.NAME], RDA: [['20900101']] } }],
    isInDoubt: true,
  });
  expect(await purge({})).toBe('purge.not-retyped');
  expect(await purge({}, { retypedFileNumber: FILE })).toBe('access.needs-supervisor');
  expect(await purge({ DCR: [[otherDcn]] })).toBe('purge.dcn-on-other-file');
  expect(await purge({ IID: [[OTHER_FILE]] })).toBe('ok');

  valueOf(await writeMembership(dataDir, (await server.joinStation('NS54321')).membership));
  expect(codeOf(await host.lookUp({ number: FILE }))).toBe('lookup.other-agency');
  const query = { source: 'server', action: 'look-up', limit: 50 };
  const atServer = valueOf(await consoleAs(server.store)('readAudit', query)).entries;
  await server.close();
  expect(await host.lookUp({ number: FILE })).toEqual(fail('lookup.unreachable'));
  expect(await purge({ IID: [[OTHER_FILE]] })).toBe('purge.not-retyped');

  valueOf(await host.signIn(administrator));
  const { entries } = valueOf(await host.readAudit({ filter: { category: 'views' }, limit: 50 }));
  const atStation = entries.filter(({ action }) => action === 'look-up');
  expect([atServer.length, atStation.length]).toEqual([6, 8]);
  for (const log of [atServer, atStation]) {
    expect(log.at(-1)).toMatchObject({
      operator: { name: 'Alex Exemple' },
      details: { sought: 'file', shown: tcn },
    });
    expect(JSON.stringify([log, server.logged])).not.toMatch(/COTE|ROY|000000000042/);
  }
});
