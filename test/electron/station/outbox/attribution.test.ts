import { expect, it } from 'vitest';
import { readTransaction } from '../../../../core/nist/read.ts';
import { textAt } from '../../../../core/nist/transaction.ts';
import { FIRST_AGENCY_ID } from '../../../../core/station/agencies.ts';
import { valueOf } from '../../../support/results.ts';
import { codeOf, hire } from '../access/staff.ts';
import { administrator } from '../harness.ts';
import { submittingStation } from './submitting-station.ts';

it('sends under the name of whoever sends, with that of the colleague who took the prints', async () => {
  const { host, session, submit, build, read } = await submittingStation();
  const colleague = await hire(host, 'alex', ['enrolment-officer'], FIRST_AGENCY_ID);
  const { caseId } = await submit('IMM');
  valueOf(await host.recallPacket({ caseId }));
  expect((await read(caseId)).draft.flats[0]!.taken?.by).toBe(administrator.name);

  valueOf(await host.signIn(colleague));
  const packet = valueOf(readTransaction(valueOf(await host.readPacket(await build(caseId)))));
  expect([textAt(packet, '2.8931'), textAt(packet, '2.8938')]).toEqual(['ALEX EXEMPLE', 'JOSEE EXEMPLE']);
  expect(valueOf(await host.readOperatorNames())).toEqual({
    [session.operator.id]: administrator.name,
    [colleague.id]: 'Alex Exemple',
  });
});

it('builds no enrolment from a file under the date that the station filled in', async () => {
  const { host, submit } = await submittingStation();
  const { caseId } = await submit('IMM');
  const { draft } = valueOf(await host.recallPacket({ caseId }));
  const automatic = { DPR: draft.fields.DPR![0]![0]! };
  valueOf(await host.saveDraft({ caseId, draft: { ...draft, automatic } }));
  expect(codeOf(await host.buildPacket({ caseId }))).toBe('host.draft-has-errors');
});
