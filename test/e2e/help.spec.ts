import { expect, test } from './support/fixtures.ts';

test('help opens where the officer is, and gives the focus back', async ({ newcomer: officer }) => {
  const { page } = officer;
  const help = page.getByRole('dialog');
  const opensOn = (key: string) => expect(help.locator('article:focus h3')).toContainText(officer.t(key));
  async function asks(key: string) {
    await page.keyboard.press('F1');
    await opensOn(key);
    await page.keyboard.press('F1');
    await expect(page.locator('#help')).toHaveCount(0);
  }
  const headerIsOneLine = async () =>
    expect((await page.getByRole('banner').boundingBox())!.height).toBeLessThan(60);

  await officer.speak('en');
  await officer.field('nist.fields.OAI').focus();
  await asks('nist.fields.OAI');

  await officer.setUp('fr');
  await headerIsOneLine();
  await officer.press('cases.new');
  await officer.field('rcmp.items.given-1').fill('Zoë');
  await officer.press('help.title');
  await opensOn('rcmp.fields.NAME');
  await officer.check('help-field');
  await officer.field('help.search').fill('pedale');
  await expect(help.getByRole('article').getByRole('heading')).toHaveText(
    ['app.pages.devices', 'help.shortcuts.capture'].map((key) => officer.t(key)),
  );
  await expect(help.getByRole('article').last()).toContainText('F3');
  await page.keyboard.press('Escape');
  await expect(officer.field('rcmp.items.given-1')).toBeFocused();

  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.numbers');
  await officer.sees('numbers.title');
  await asks('app.pages.numbers');

  await officer.press('lock.lock');
  await officer.sees('lock.title');
  await asks('help.tasks.unlock.title');
  await officer.press('lock.someone-else');
  await officer.sees('account.sign-in-title');
  await asks('help.tasks.sign-in.title');

  await officer.press('training.offer.enter');
  await officer.sees('app.pages.training');
  await headerIsOneLine();
  await page.keyboard.press('F1');
  await opensOn('help.tasks.practise.title');
  await officer.press('help.topics.shortcuts');
  await officer.check('help-shortcuts');
  await officer.press('help.close');
  await page
    .getByRole('banner')
    .getByRole('button', { name: officer.t('app.verify') })
    .click();
  await expect(officer.field('verification.number')).toBeFocused();
  await asks('rcmp.fields.AFN');
  await expect(officer.field('verification.number')).toBeFocused();
});
