import { randomBytes, randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case } from '../../core/cases/case.ts';
import { caseStore, indexCases } from '../../electron/station/vault/case-store.ts';
import { sealedFolder } from '../../services/disk/sealed-folder.ts';
import { takeControlNumbers } from '../../services/numbers/control-numbers.ts';
import { valueOf } from '../support/results.ts';
import { medianTime, type Suite } from './suite.ts';

const CASES = 50_000;

export const measure: Suite = async (scratch) => {
  // Listing reads no case, so empty files will do.
  mkdirSync(join(scratch, 'cases'));
  for (let made = 0; made < CASES; made++)
    writeFileSync(join(scratch, 'cases', `${randomUUID()}.1.case`), '');
  const cases = caseStore(sealedFolder(scratch, randomBytes(32)), await indexCases(scratch));

  const now = new Date();
  const record: Case = {
    id: randomUUID(),
    revision: 0,
    updatedAt: now.toISOString(),
    draft: { type: 'IMM', fields: { NAME: [['Example']] }, missing: [], flats: [], overrides: [] },
    events: [],
  };
  let revision = 0;
  const takeNumbers = async () =>
    valueOf(await takeControlNumbers(scratch, { agency: 'ON12345', withDcn: true, now }));

  return [
    { stage: 'Open a vault of 50,000 cases', ours: await medianTime(() => indexCases(scratch)) },
    { stage: 'List 50,000 cases', ours: await medianTime(() => cases.revisions()) },
    {
      stage: 'Save a case among them',
      ours: await medianTime(() => cases.write({ ...record, revision: ++revision })),
    },
    { stage: 'Take a TCN and a DCN', ours: await medianTime(takeNumbers) },
  ];
};
