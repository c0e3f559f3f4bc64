import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FIRST_AGENCY_ID } from '../../../../core/station/agencies.ts';
import { agencyOfUnmarked } from '../../../../electron/station/vault/find-owners.ts';
import { ACCOUNT } from '../../../crash/test-station.ts';
import { readFixture, unpackFixture } from '../../../stored/fixture.ts';
import { valueOf } from '../../../support/results.ts';
import { addAgency, codeOf, hire } from '../access/staff.ts';
import { administrator, draftOf, signedIn, start } from '../harness.ts';

async function withSecondAgencysCase() {
  const { host, close, dataDir, caseId } = await signedIn();
  const agency = await addAgency(host);
  const officer = await hire(host, 'alex', ['enrolment-officer'], agency.id);
  valueOf(await host.signIn(officer));
  valueOf(await host.saveDraft({ caseId, draft: draftOf('A') }));
  await close();
  const vault = join(dataDir, 'production');
  const marks = join(
    vault,
    readdirSync(vault).find((name) => /^(owners|agencies)$/.test(name))!,
  );
  return { dataDir, vault, marks, caseId, agency, officer };
}

async function listedFor(dataDir: string, ...operators: (typeof ACCOUNT)[]) {
  const { host, close } = await start(dataDir);
  const lists: string[][] = [];
  for (const operator of operators) {
    valueOf(await host.signIn(operator));
    lists.push(Object.keys(valueOf(await host.listCases())));
  }
  await close();
  return lists;
}

test('a case stays its agency’s without its marker, and is nobody’s if it cannot be read either', async () => {
  const { dataDir, vault, marks, caseId, officer } = await withSecondAgencysCase();
  rmSync(marks, { recursive: true });
  expect(await listedFor(dataDir, administrator, officer)).toEqual([[], [caseId]]);
  rmSync(marks, { recursive: true });
  writeFileSync(join(vault, `cases/${caseId}.1.case`), 'damaged');
  expect(await listedFor(dataDir, administrator, officer)).toEqual([[], []]);
});

test('a marker that names another agency opens nothing', async () => {
  const { dataDir, marks, caseId, agency } = await withSecondAgencysCase();
  renameSync(join(marks, `${caseId}.${agency.id}`), join(marks, `${caseId}.${FIRST_AGENCY_ID}`));
  const { host } = await start(dataDir);
  valueOf(await host.signIn(administrator));
  expect(valueOf(await host.readCases({ ids: [caseId] })).cases).toEqual([]);
  expect(codeOf(await host.readImage({ caseId, imageId: caseId }))).toBe('host.no-such-case');
});

test('the markers of 0.1.0 are moved into their cases', async () => {
  const dataDir = join(unpackFixture(readFixture('0.1.0.json.gz')), 'data');
  const old = join(dataDir, 'production/owners');
  const [caseId] = readdirSync(old)[0]!.split('.');
  const [before] = await listedFor(dataDir, ACCOUNT);
  expect(before).not.toContain(caseId);
  expect(readdirSync(old)).toEqual([]);
  rmSync(join(dataDir, 'production/agencies'), { recursive: true });
  expect(await listedFor(dataDir, ACCOUNT)).toEqual([before]);
});

test('a case of 0.1.0 whose marker a backup lost is not taken for the first agency’s', () => {
  const agencies = [
    { id: FIRST_AGENCY_ID, agency: 'ON12345' },
    { id: 'second', agency: 'NS54321' },
  ];
  function agencyOf(tcn: string, agencyId: string) {
    const act = { at: '2026-01-01T00:00:00Z', operatorId: 'alex' };
    const events = [{ kind: 'opened', ...act } as const, { kind: 'packet-built', tcn, ...act } as const];
    const record = { id: '', revision: 1, updatedAt: act.at, draft: draftOf('A'), events };
    return agencyOfUnmarked(record, { agencies, accounts: [{ id: 'alex', agencyId }] });
  }
  expect(agencyOf('0354321000001', 'second')).toBe('second');
  expect(agencyOf('0612345000001', 'second')).toBe(FIRST_AGENCY_ID);
  expect(agencyOf('0354321000001', FIRST_AGENCY_ID)).toBeUndefined();
});
