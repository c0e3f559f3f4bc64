import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';

test('a supervisor filters, exports and verifies the log, and is told of a removed entry', async ({
  officer,
  scratch,
}) => {
  const { page } = officer;
  await officer.press('app.sign-out');
  await officer.signIn({ password: 'not the password' });
  await expect(page.getByRole('alert')).toBeVisible();
  await officer.signIn();
  await page.evaluate(() => void (location.hash = '#/audit'));
  await officer.sees('audit.title');
  await officer.press('audit.verify');
  await expect(page.locator('.notice.success')).toBeVisible();

  await officer.speak('fr');
  await page.getByRole('checkbox', { name: officer.t('audit.filters.refused') }).check();
  await officer.press('audit.filters.apply');
  await expect(page.locator('tbody tr')).toHaveCount(1);
  const { bytes } = await officer.running.saved(() => officer.press('audit.export'));
  const [headings, ...rows] = Buffer.from(bytes).toString('utf8').trimEnd().split('\r\n');
  await expect(officer.text('audit.exported', { count: 1 })).toBeVisible();
  expect(headings).toMatch(/^\uFEFF"[^"]+";"/);
  expect(rows).toEqual([expect.stringContaining(officer.t('audit.actions.sign-in'))]);

  const segment = join(scratch, 'data', 'audit', 'log', '000000.log');
  writeFileSync(segment, readFileSync(segment, 'utf8').replace(/^2 .*\n/m, ''));
  await officer.press('audit.verify');
  await expect(officer.text('audit.faults.missing_one', { from: 2 })).toBeVisible();
  await officer.check('audit-broken');
});
