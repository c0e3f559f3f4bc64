import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { latestPacket } from '../../../../core/cases/case.ts';
import type { Draft } from '../../../../core/cases/draft.ts';
import { valueOf } from '../../../support/results.ts';
import { addAgency, codeOf, hire } from '../access/staff.ts';
import { administrator, draftOf } from '../harness.ts';
import { submittingStation, FILE_NUMBER, replyTo } from './submitting-station.ts';

const ANA = ['COTE', 'ANA', '', '', '', '19900412', 'F'];
const MARC = ['ROY', 'MARC', '', '', '', '19850000', 'M'];

async function office() {
  const station = await submittingStation();
  const { host, submit } = station;

  /** Ana's prints open the file, or match it under the identity `returned`. */
  async function enrol(returned?: string[], fields: Draft['fields'] = {}, fileNumber = FILE_NUMBER) {
    const packet = await submit('IMM', fields);
    valueOf(await host.exportPacket(packet));
    const search = ['04', returned ? 'I' : 'N', fileNumber, ...(returned ?? [])];
    valueOf(await host.importReply({ file: replyTo(packet.tcn, 'SRE', { 8953: [search] }).bytes }));
    return packet;
  }

  async function purge(fields: Draft['fields'] = {}) {
    const caseId = randomUUID();
    const typed = { LGF: [['E']], NFT: [['Officer 17']], IID: [[FILE_NUMBER]], ...fields };
    valueOf(await host.saveDraft({ caseId, draft: { ...draftOf(''), type: 'IMP', fields: typed } }));
    return (assurances = {}) => host.buildPacket({ caseId, ...assurances });
  }

  const known = async () => valueOf(await host.readKnownFile({ fileNumber: FILE_NUMBER }));
  return { ...station, enrol, purge, known };
}

it('purges the whole of someone else’s file only with its number typed again and a supervisor', async () => {
  const { host, session, enrol, purge, known } = await office();
  const { caseId, dcn } = await enrol(MARC);
  valueOf(await host.signIn(await hire(host, 'alex', ['enrolment-officer'])));
  expect(await known()).toMatchObject({
    returned: [{ surname: 'ROY', givenNames: 'MARC', birth: '19850000', sex: 'M' }],
    enrolments: [{ caseId, dcn, fields: { NAME: [['Côté', 'Ana']] } }],
    isInDoubt: true,
  });

  const build = await purge();
  const retypedFileNumber = '1000 0000 0042';
  expect(codeOf(await build())).toBe('purge.not-retyped');
  expect(codeOf(await build({ supervisor: administrator, retypedFileNumber: '100000000024' }))).toBe(
    'purge.not-retyped',
  );
  expect(codeOf(await build({ retypedFileNumber }))).toBe('access.needs-supervisor');
  const built = valueOf(await build({ retypedFileNumber, supervisor: administrator }));
  expect(latestPacket(built)!.approverId).toBe(session.operator.id);

  expect(codeOf(await (await purge({ DCR: [[dcn!]] }))())).toBe('ok');
});

it('asks nothing more for a file that is one person’s, or that the station does not know', async () => {
  const { enrol, purge, known } = await office();
  expect(await known()).toEqual({ returned: [], enrolments: [], unseen: 0, isInDoubt: false });
  await enrol();
  await enrol(ANA);
  expect([(await known()).enrolments.length, codeOf(await (await purge())())]).toEqual([2, 'ok']);
});

it('doubts a file when two local enrolments differ, or the RCMP named nobody', async () => {
  const twoNames = await office();
  await twoNames.enrol();
  await twoNames.enrol(undefined, { NAME: [['Gagnon', 'Ana']] });
  const nameless = await office();
  await nameless.enrol([]);
  expect([(await twoNames.known()).isInDoubt, (await nameless.known()).isInDoubt]).toEqual([true, true]);
});

it('counts, without naming, an enrolment of another agency or one that is damaged', async () => {
  const { host, enrol, known, read, dataDir } = await office();
  const { caseId } = await enrol(MARC);
  const { revision } = await read(caseId);
  valueOf(await host.signIn(await hire(host, 'alex', ['supervisor'], (await addAgency(host)).id)));
  const unseen = { returned: [], enrolments: [], unseen: 1, isInDoubt: true };
  expect(await known()).toEqual(unseen);
  expect(valueOf(await host.readKnownFile({ fileNumber: FILE_NUMBER, begunFrom: caseId }))).toEqual(unseen);

  valueOf(await host.signIn(administrator));
  writeFileSync(join(dataDir, 'production', 'cases', `${caseId}.${revision}.case`), 'damaged');
  expect(await known()).toEqual(unseen);
});

it('refuses one person’s DCN with another’s file number', async () => {
  const { enrol, purge } = await office();
  const other = await enrol(undefined, { NAME: [['Roy']] }, '100000000099');
  expect(codeOf(await (await purge({ DCR: [[other.dcn!]] }))())).toBe('purge.dcn-on-other-file');
});

it('still doubts the file once the applicant’s own submission has been purged from it', async () => {
  const { host, enrol, purge, known } = await office();
  const { dcn } = await enrol(MARC);
  const request = valueOf(await (await purge({ DCR: [[dcn!]] }))());
  const { tcn } = valueOf(await host.exportPacket({ caseId: request.id }));
  valueOf(await host.importReply({ file: replyTo(tcn, 'IMPR').bytes }));
  expect(await known()).toMatchObject({ enrolments: [{ isPurged: true }], isInDoubt: true });
});

it('knows each of two files that one applicant’s prints matched', async () => {
  const { host, submit, known } = await office();
  const { tcn } = valueOf(await host.exportPacket(await submit('IMM')));
  const searches = [
    ['04', 'I', '100000000099', ...ANA],
    ['04', 'I', FILE_NUMBER, ...MARC],
  ];
  valueOf(await host.importReply({ file: replyTo(tcn, 'SRE', { 8953: searches }).bytes }));
  expect(await known()).toMatchObject({ returned: [{ surname: 'ROY' }], isInDoubt: true });
});
