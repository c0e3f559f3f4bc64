import { randomUUID } from 'node:crypto';
import { expect, it } from 'vitest';
import { latestPacket } from '../../../../core/cases/case.ts';
import type { Draft } from '../../../../core/cases/draft.ts';
import type { Host, HostEvent } from '../../../../core/host.ts';
import type { Credentials } from '../../../../core/station/accounts.ts';
import { valueOf } from '../../../support/results.ts';
import { administrator, draftOf, flatImport, resume, signedIn } from '../harness.ts';
import { submittingStation, fakeLink, fault, FILE_NUMBER, replyTo } from '../outbox/submitting-station.ts';
import { addAgency, codeOf, hire } from './staff.ts';

const save = async (host: Host, type: Draft['type'], caseId = randomUUID()) =>
  codeOf(await host.saveDraft({ caseId, draft: { ...draftOf('A'), type } }));

it('limits drafts to the types of the role and of the agency', async () => {
  const { host, caseId } = await signedIn();
  const agency = await addAgency(host, { transactions: ['IMM', 'VER'] });
  const enroller = await hire(host, 'alex', ['enrolment-officer'], agency.id);
  const guard = await hire(host, 'sam', ['border-officer'], agency.id);
  valueOf(await host.signIn(enroller));
  expect(await save(host, 'IMM', caseId)).toBe('ok');
  expect(await save(host, 'IMP')).toBe('access.not-permitted');
  expect(await save(host, 'VER')).toBe('host.forbidden');
  valueOf(await host.signIn(guard));
  expect(await save(host, 'VER')).toBe('ok');
  expect(await save(host, 'VER', caseId)).toBe('host.forbidden');
  expect(codeOf(await host.buildPacket({ caseId }))).toBe('host.forbidden');
  expect(codeOf(await host.discardDraft({ caseId }))).toBe('host.forbidden');
});

it('keeps an agency’s cases from another, after a restart too', async () => {
  const first = await signedIn();
  const { caseId } = first;
  const officer = await hire(first.host, 'alex', ['supervisor'], (await addAgency(first.host)).id);
  const theirs = valueOf(await first.host.signIn(officer));
  expect(theirs.settings).toMatchObject({ agency: 'NS54321', destination: 'ON00002', location: 'HALIFAX' });
  await save(first.host, 'IMM', caseId);
  const { imageId } = valueOf(await first.host.importFlat(flatImport(caseId)));
  await first.close();

  const { host, session } = await resume(first.dataDir);
  expect(session.vaultId).not.toBe(theirs.vaultId);
  expect(session.workingSetKey).not.toEqual(theirs.workingSetKey);
  expect(valueOf(await host.listCases())).toEqual({});
  expect(valueOf(await host.readCases({ ids: [caseId] }))).toEqual({ cases: [], damaged: [] });
  const answers = await Promise.all([
    host.readImage({ caseId, imageId }),
    host.importFlat(flatImport(caseId)),
    host.saveDraft({ caseId, draft: draftOf('B') }),
    host.discardDraft({ caseId }),
    host.buildPacket({ caseId }),
    host.exportPacket({ caseId }),
    host.readPacket({ caseId, tcn: '0'.repeat(13) }),
    host.readReply({ caseId, replyId: imageId }),
  ]);
  expect(new Set(answers.map(codeOf))).toEqual(new Set(['host.no-such-case']));
  valueOf(await host.signIn(officer));
  expect(valueOf(await host.listCases())).toEqual({ [caseId]: 1 });
});

it('neither counts another agency’s packet nor tells of its reply', async () => {
  const link = fakeLink();
  link.send = () => Promise.resolve({ kind: 'not-sent', problem: fault });
  const { host, submit, exchange, status } = await submittingStation(link);
  const officer = await hire(host, 'alex', ['supervisor'], (await addAgency(host)).id);
  const { tcn, caseId } = await submit('IMP');
  expect(valueOf(await host.readOutbox()).queued).toBe(1);
  valueOf(await host.signIn(officer));
  expect(valueOf(await host.readOutbox()).queued).toBe(0);
  const heard: HostEvent['kind'][] = [];
  host.subscribe(({ kind }) => heard.push(kind));
  link.send = link.deliver;
  await exchange();
  link.mailbox.push(replyTo(tcn, 'ACKT'));
  await exchange();
  expect(heard).not.toContain('case-changed');
  valueOf(await host.signIn(administrator));
  expect(await status(caseId)).toBe('acknowledged');
});

it('builds a purge only once a supervisor of the agency approves', async () => {
  const { host, submit } = await submittingStation();
  const { caseId: model } = await submit('IMP', { IID: [[FILE_NUMBER]] });
  const { draft } = valueOf(await host.readCases({ ids: [model] })).cases[0]!;
  const agency = await addAgency(host, { purgeNeedsSupervisor: true });
  const officer = await hire(host, 'alex', ['enrolment-officer'], agency.id);
  const chief = await hire(host, 'sam', ['supervisor'], agency.id);
  const caseId = randomUUID();
  const build = (supervisor?: Credentials) => host.buildPacket({ caseId, supervisor });
  valueOf(await host.signIn(officer));
  valueOf(await host.saveDraft({ caseId, draft }));
  expect(codeOf(await build())).toBe('access.needs-supervisor');
  expect(codeOf(await build(officer))).toBe('access.not-a-supervisor');
  expect(codeOf(await build(administrator))).toBe('access.not-a-supervisor');
  expect(codeOf(await build({ ...chief, password: 'wrong' }))).toBe('host.wrong-credentials');
  expect(latestPacket(valueOf(await build(chief)))!.tcn).toMatch(/^\d\d54321/);
});
