import { expect, test } from './support/fixtures.ts';

const upload = (rows: string) => ({
  name: 'tables.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(`Version;Table;Code;Anglais;Français\r\n${rows}`),
});

test('tables are updated and rolled back, and a short range gives a warning', async ({ officer }) => {
  const { page } = officer;
  const press = (key: string, version: string) =>
    page.getByRole('button', { name: officer.t(key, { version }) }).click();
  const inForce = (version: string) => page.getByText(officer.t('tables.in-force', { version }));

  await page.evaluate("location.hash = '#/tables'");
  await expect(inForce('001')).toBeVisible();
  await page.locator('input[type=file]').setInputFiles(upload('2;2,808;8;Dyed;'));
  await expect(page.getByRole('alert')).toContainText('Line 2');
  await page.locator('input[type=file]').setInputFiles(upload('2;2,808;8;Dyed;Teint'));
  await expect(page.getByRole('row', { name: /Dyed/ })).toContainText(officer.t('tables.changes.added'));
  await officer.check('tables-preview');
  await press('tables.install', '002');
  await expect(inForce('002')).toBeVisible();
  await page.reload();
  await officer.speak('fr');
  await press('tables.switch', '001');
  await expect(inForce('001')).toBeVisible();

  await page.evaluate("location.hash = '#/numbers'");
  await officer.field('numbers.labels.tcn-last').first().fill('1 000');
  const used = officer.field('numbers.labels.tcn-used');
  await used.fill('1001');
  await officer.button('numbers.save').first().click();
  await expect(used).toHaveAccessibleDescription(
    officer.t('numbers.bad-tcn-counter', { least: 1, last: 1000 }),
  );
  await used.fill('995');
  await officer.button('numbers.save').first().click();
  await expect(page.getByText(officer.t('numbers.tcn-low', { left: 5 }))).toBeVisible();
});
