import { join } from 'node:path';
import { caseOf, dcnOf } from '../core/worklist/cases.ts';
import { seedVault } from '../electron/station/vault/seed.ts';
import { expect, test } from './support/fixtures.ts';
import { standBetween } from './support/socket.ts';

const daysAgo = (days: number) => new Date(Date.now() - days * 24 * 3_600_000);
const answer = (type: string, result: string, fileNumber?: string) => ({ type, result, fileNumber });

const CASES = [
  caseOf({ name: ['Exemple-Brouillon', 'Léa'] }),
  caseOf({
    name: ['Sample', 'Late'],
    birth: '1979-09-28',
    serial: 1,
    reply: { type: 'ACKT' },
    at: daysAgo(3),
  }),
  caseOf({ name: ['Sample', 'Rejected'], serial: 2, reply: { type: 'ERRT' }, at: daysAgo(5) }),
  caseOf({
    name: ['Côté-Exemple', 'Zoë'],
    birth: '1984-12-25',
    serial: 3,
    reply: answer('SRE', 'N', '400000000017'),
  }),
  caseOf({
    type: 'VER',
    fields: { IID: [['400000000017']] },
    serial: 4,
    reply: answer('SRV', 'N'),
    at: daysAgo(4),
  }),
  caseOf({ type: 'IMA', name: ['Sample', 'Amended'], fields: { IID: [['400000000025']] }, serial: 5 }),
  ...Array.from({ length: 60 }, (_, index) =>
    caseOf({
      name: ['Specimen', 'Old'],
      serial: 100 + index,
      reply: answer('SRE', 'N', `${400000001000 + index}`),
      at: daysAgo(30),
    }),
  ),
];

test('the worklist puts pressing cases first, filters, searches and starts other submissions', async ({
  officer,
  scratch,
}) => {
  await officer.running.kill();
  await seedVault(join(scratch, 'data'), CASES);
  await officer.start();
  await officer.signIn();
  const names = officer.page.getByRole('rowheader');
  const search = officer.page.getByRole('searchbox');
  const verification = officer.t('cases.file', { fileNumber: '400000000017' });

  await expect(officer.text('cases.restored', { count: 66 })).toBeVisible();
  await officer.page.reload();
  await expect(names).toHaveCount(50);
  await expect(officer.text('cases.restored', { count: 66 })).toBeHidden();
  expect((await names.allInnerTexts()).slice(0, 3)).toEqual([
    verification,
    'SAMPLE, REJECTED',
    'SAMPLE, LATE',
  ]);
  await expect(officer.button('cases.filters.attention')).toHaveText(/ 2$/);
  await officer.press('cases.filters.overdue');
  await expect(names).toHaveText(['SAMPLE, LATE']);
  await search.fill('zoe COTE');
  await officer.press('cases.show-all');
  await officer.press('cases.more', { shown: 50, total: 66 });
  await expect(names).toHaveCount(66);

  for (const query of ['zoe COTE', '1984-12-25', dcnOf(3)]) {
    await search.fill('4000 0000 0017');
    await expect(names).toHaveText([verification, 'COTE-EXEMPLE, ZOE']);
    await search.fill(query);
    await expect(names).toHaveText(['COTE-EXEMPLE, ZOE']);
  }
  await search.fill('sample');
  await officer.page.getByRole('combobox', { name: officer.t('cases.columns.type') }).selectOption('IMA');
  await expect(names).toHaveText(['SAMPLE, AMENDED']);
  await search.fill('nobody');
  await officer.press('cases.show-all');
  await officer.check('worklist');
  await officer.speak('fr');

  await officer.press('cases.purge');
  await expect(officer.field('rcmp.fields.IID')).toBeVisible();
});

test('the worklist follows the host’s events while it is on screen', async ({ officer, shell }) => {
  test.skip(shell === 'electron', 'The test speaks for the host on its WebSocket');
  const { tell } = await standBetween(officer.page);
  await officer.page.reload();
  await expect(officer.text('cases.none')).toBeVisible();
  const rejected = CASES[2]!;
  const sent = { ...rejected, revision: rejected.revision - 1, events: rejected.events.slice(0, -1) };

  for (const [record, status] of [
    [sent, 'sent'],
    [rejected, 'rejected'],
  ] as const) {
    tell({ kind: 'case-changed', record });
    await expect(officer.page.locator('tbody tr')).toContainText(officer.t(`cases.statuses.${status}`));
  }
  await expect(officer.button('cases.filters.attention')).toHaveText(/ 1$/);
});

test('a packet that is overdue and was never acknowledged is sent again, after a warning', async ({
  officer,
  scratch,
}) => {
  await officer.running.kill();
  await seedVault(join(scratch, 'data'), [caseOf({ name: ['Sample', 'Lost'], serial: 1, at: daysAgo(2) })]);
  await officer.start();
  await officer.signIn();
  await officer.page.getByRole('link', { name: 'SAMPLE, LOST' }).click();
  await expect(officer.text('case.overdue', { hours: 24 })).toBeVisible();
  await officer.press('case.actions.send-again');
  await officer.check('send-again');
  await officer.press('case.again.confirm');
  await officer.sees('case.situations.to-export.title');
  await expect(officer.button('case.actions.recall')).toBeHidden();
});
