import { join } from 'node:path';
import type { Case } from '../../core/cases/case.ts';
import { caseOf, tcnOf } from '../core/worklist/cases.ts';
import { act, ALIAS, APPLICANT, enrolment, NEW_FILE, person, sre } from '../core/worklist/histories.ts';
import { seedVault } from '../electron/station/vault/seed.ts';
import { expect, test } from './support/fixtures.ts';
import { ACCOUNT, type Officer } from './support/officer.ts';
import { importReply, reply } from './support/replies.ts';
import { standBetween } from './support/socket.ts';

async function startWith(officer: Officer, scratch: string, cases: Case[]) {
  await officer.running.kill();
  await seedVault(join(scratch, 'data'), cases);
  await officer.start();
  await officer.signIn();
}

const open = ({ page }: Officer, { id }: Case) =>
  page.evaluate((caseId) => void (location.hash = `#/case/${caseId}/applicant`), id);

test('each kind of match is told apart in the list and on its page', async ({ officer, scratch }) => {
  const { t } = officer;
  const grave = enrolment(
    sre(
      [
        ['04', 'I', '400000000017', ...person('COTE EXEMPLE', 'ZOE', '19900400', 'F')],
        ['02', 'U'],
        ['01', 'I', '123456A', ...ALIAS],
      ],
      { 8071: 'CONTACT THE ISSUING DETACHMENT', 827: 'IDENTIFIED TO TWO FILES' },
    ),
  );
  const refugee = enrolment(sre([['01', 'N'], ['02', 'I', '77A1234', ...APPLICANT], NEW_FILE]));
  const nameless = enrolment(sre([['04', 'I', '400000000025']]));
  const unknown = enrolment(sre([['01', 'P'], ['07', 'N'], NEW_FILE]));
  const clear = enrolment(sre([['01', 'N'], ['02', 'N'], NEW_FILE], { 8971: '20410315' }));
  const foreign = enrolment(sre([['01', 'I', '123456A', ...APPLICANT]], { 875: 'N' }));
  const correcting = enrolment(
    { kind: 'reopened', ...act, keepsDcn: true },
    sre([['02', 'I', '77A1234', ...ALIAS]], { 875: 'N' }),
  );
  const oldest = { ...grave, updatedAt: '2026-01-05T12:00:00.000Z' };
  await startWith(officer, scratch, [oldest, refugee, nameless, unknown, clear, foreign]);
  const { page } = officer;
  const heading = page.getByRole('heading', { level: 1 });

  await expect(page.locator('tbody tr').first().locator('.badge')).toHaveText([
    'Another identity',
    'Criminal match',
    'Temporary resident match',
  ]);
  await officer.check('results-list');
  await officer.follow('app.news.open');
  await expect(heading).toHaveText(
    'Match under another identity, to a criminal file. Also a match to a temporary resident file',
  );
  await officer.press('app.news.dismiss');
  await expect(page.locator('.searches li')).toHaveText([
    /Criminal.*another identity.*123456A/,
    /Temporary.*Match/,
    /Refugee.*unsuitable/,
  ]);
  await expect(page.getByRole('row').filter({ hasText: 'Date of birth' }).getByRole('cell')).toHaveText([
    'April 12, 1990',
    /^1990 \(month and day unknown\)\s+Not exact$/,
    /^April 1990 \(day unknown\)\s+Not exact$/,
  ]);
  await expect(page.getByRole('cell', { name: t('result.different') })).toHaveText([/SPECIMEN/, /ANN/]);
  await expect(officer.button('case.actions.reviewed')).toBeInViewport();
  await officer.check('result-other-identity');

  for (const [name, record, title, words] of [
    ['refugee', refugee, 'Match to a refugee file', 'result.next.identified'],
    ['nameless', nameless, 'Match to a temporary resident file', 'result.cautions.nameless'],
    ['unknown', unknown, 'The result is not understood', 'result.meanings.not-understood'],
    ['clear', clear, 'No match: the enrolment is complete', 'result.next.done'],
    ['foreign', foreign, 'Match to a criminal file (foreign search)', 'case.situations.acknowledged.next'],
  ] as const) {
    await open(officer, record);
    await expect(heading).toHaveText(title);
    await expect(officer.text(words)).toBeVisible();
    if (process.env.EFCD_SCREENSHOTS) await officer.check(`result-${name}`);
  }

  await startWith(officer, scratch, [correcting]);
  await open(officer, correcting);
  await expect(officer.page.getByRole('heading', { name: 'Match under another identity' })).toBeVisible();
  await officer.check('result-correcting');
  await officer.press('case.actions.reviewed');
  await expect(officer.text('result.during-correction')).toBeHidden();
  await officer.follow('app.pages.cases');
  await expect(officer.page.getByRole('row', { name: t('cases.statuses.correcting') })).toContainText(
    t('cases.filters.attention'),
  );
});

test('a reply is announced on any page, without taking the focus', async ({ officer, shell }) => {
  test.skip(shell === 'electron', 'The test speaks for the host on its WebSocket');
  const { page, t } = officer;
  const { tell } = await standBetween(page);
  await page.reload();
  const bar = page.getByRole('region', { name: t('app.news.title') });
  const spoken = page.locator('#root > [aria-live]');
  const count = page.locator('.attention-count');
  await officer.press('cases.new');
  await officer.field('rcmp.items.surname').fill('Sample');

  tell({ kind: 'case-changed', record: enrolment(sre([NEW_FILE])) });
  const matched = enrolment(sre([['01', 'I', '123456A', ...ALIAS]]));
  tell({ kind: 'case-changed', record: matched });
  await expect(bar).toContainText(/Not this case.*COTE-EXEMPLE, ZOE.*Another identity/);
  await expect(spoken).toHaveText(t('app.news.spoken', { count: 1 }));
  await expect(count).toContainText(t('app.news.count', { count: 1 }));
  await expect(officer.field('rcmp.items.surname')).toBeFocused();
  tell({ kind: 'outbox-changed', state: { hasTransport: false, queued: 0, inTray: 1 } });
  await expect(spoken).toContainText(t('app.news.tray', { count: 1 }));
  await officer.check('announcement');

  await officer.press('app.news.dismiss');
  await expect(bar).toBeHidden();
  await expect(count).toBeVisible();
  await page.keyboard.press('F1');
  const events = [...matched.events, sre([['02', 'I', '77A1234']])];
  tell({ kind: 'case-changed', record: { ...matched, revision: matched.revision + 1, events } });
  await expect(page.locator('.announcements')).toContainText(t('result.badges.other-identity'));
  await page.keyboard.press('Escape');
  await expect(spoken).toHaveText(t('app.news.spoken', { count: 1 }));
});

test('what came unseen is announced at sign-in and at unlock', async ({ officer, scratch }) => {
  await startWith(officer, scratch, [caseOf({ name: ['Sample'], serial: 1, reply: { type: 'ERRT' } })]);
  const bar = officer.page.getByRole('region', { name: officer.t('app.news.title') });
  await expect(bar).toContainText(/SAMPLE.*Rejected/);
  await officer.follow('outbox.link.well');
  await importReply(officer, reply('ACKT', tcnOf(2).slice(-13), {}));
  await expect(officer.text('outbox.tray.view')).toBeVisible();
  await officer.follow('app.pages.cases');
  await expect(bar).not.toContainText(officer.t('app.news.tray', { count: 1 }));

  await officer.press('lock.lock');
  await expect(bar).toBeHidden();
  await officer.field('account.password').fill(ACCOUNT.password);
  await officer.page.keyboard.press('Enter');
  await expect(bar).toContainText(officer.t('app.news.tray', { count: 1 }));
  await expect(bar).toContainText('SAMPLE');
});
