import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newRequest } from '../../../../../core/cases/request.ts';
import { isSettled, policySchema } from '../../../../../core/cases/retention/policy.ts';
import { DAY_MS } from '../../../../../core/dates.ts';
import { NO_UPDATES } from '../../../../../core/rules/tables/editions.ts';
import { caseOf } from '../../../../core/worklist/cases.ts';
import { valueOf } from '../../../../support/results.ts';
import { filesIn, scratchFolder } from '../../../../support/scratch.ts';
import { liaison, partnerReply } from '../../packets/liaison.ts';

const days = { IMM: 2, VER: 2, IMA: 2, IMP: 2 };

test('a policy stored with no period for requests keeps them', () => {
  const policy = policySchema.parse({ days, action: 'delete', folder: '' });
  expect(policy.days).toEqual({ ...days, interpol: null, pruem: null });
});

test('a request that draws no reply is settled once it is sent, and a search is not', () => {
  const partner = { id: 'lyon', name: 'Lyon', profile: 'interpol', header: {} } as const;
  const settled = (type: string, serial?: number) =>
    isSettled({ ...caseOf({ serial }), draft: newRequest(partner, type) }, NO_UPDATES);
  expect([settled('ATP', 1), settled('ATP'), settled('CPS', 1)]).toEqual([true, false, false]);
});

test('an answered request goes by its own period, and comes back with its images', async () => {
  const { host, clock, dataDir, link, lyon, request, exchange, asAdministrator } = await liaison();
  const answered = await request();
  await request();
  await exchange();
  const bytes = partnerReply(answered.tcn, 'SRE', { 64: [['CPS']] });
  link.mailbox.push({ kind: 'packet', bytes, plainPartnerId: lyon.id });
  await exchange();
  await asAdministrator();
  const folder = scratchFolder();
  valueOf(await host.saveRetention({ days: { ...days, interpol: 5, pruem: 2 }, action: 'archive', folder }));
  const run = async () => valueOf(await host.runRetention(valueOf(await host.previewRetention())));
  const held = () =>
    [...filesIn(join(dataDir, 'production'))].filter(
      ([path]) => path.includes(answered.caseId) && !path.startsWith('unsettled'),
    );
  const files = held();

  clock.offset = 3 * DAY_MS;
  expect((await run()).removed).toEqual([]);
  clock.offset = 6 * DAY_MS;
  const { removed, archive } = await run();
  expect(removed).toEqual([answered.caseId]);
  expect(held()).toEqual([]);
  expect(valueOf(await host.restoreArchive({ path: archive! }))).toEqual({ restored: 1, present: 0 });
  expect(held()).toEqual(files);
});
