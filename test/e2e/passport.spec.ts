import { passport } from '../core/passport/zones.ts';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { flatFile } from './support/prints.ts';

async function paste({ page }: Officer, text: string) {
  // The real clipboard, filled as a person would fill it.
  await page.evaluate((copied) => {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData!.setData('text/plain', copied);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true });
  }, text);
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
}

test('a passport fills the applicant, by wedge and by paste', async ({ officer }) => {
  await officer.speak('fr');
  const { page } = officer;
  const dialog = page.getByRole('dialog');
  const surname = officer.field('rcmp.items.surname');
  const birth = officer.field('rcmp.fields.DOB');
  const country = page.getByRole('combobox', { name: officer.t('rcmp.items.country') });
  const devtools = await page.context().newCDPSession(page);
  const pressAsReader = (key: string) =>
    devtools.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      ...(key === '\n' ? { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 } : { key, text: key }),
    });
  const scan = async (text: string) => {
    // A reader does not wait for the page to draw each key, as `keyboard.type` does.
    await Promise.all(`${text}\n`.split('').map(pressAsReader));
    await expect(officer.button('passport.accept')).toBeFocused();
  };
  await officer.press('cases.new');
  await expect(surname).toBeFocused();

  await test.step('a wedge in the surname', async () => {
    await scan(`#${passport().toLowerCase()}$`);
    await expect(page.locator('#NAME-0-0')).toHaveValue('');
    await expect(page.locator('.summary')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await expect(surname).toHaveValue('EXEMPLE');
    await expect(birth).toHaveValue('1990-04-12');
    await expect(country).toHaveValue('Philippines');
  });

  await test.step('a wedge in the list of countries, declined', async () => {
    await country.focus();
    await scan(passport({ state: 'D<<', name: 'AUTRE<<MAX' }));
    await page.keyboard.press('Escape');
    await expect(dialog).toBeHidden();
    await surname.focus();
    await expect(country).toHaveValue('Philippines');
    await expect(surname).toHaveValue('EXEMPLE');
  });

  await test.step('a paste that is misread, then corrected', async () => {
    const text = passport({ state: 'RKS', name: 'FICTIF<<SAM', sex: 'X', birth: '85<<<<' });
    await paste(officer, text.replace('AB12', 'AB13'));
    await expect(dialog).toContainText(officer.t('passport.check-digit', { part: 'number' }));
    await officer.check('passport-misread');
    await dialog.getByRole('textbox').fill(text);
    await officer.press('passport.read');
    await expect(dialog).toContainText(officer.t('passport.replaces', { old: 'EXEMPLE, ZOE' }));
    await expect(dialog).toContainText(officer.t('passport.notes.sex', { printed: 'X' }));
    await officer.check('passport-proposal');
    await page.keyboard.press('Enter');
    await expect(surname).toHaveValue('FICTIF');
    await expect(officer.field('rcmp.items.country-name')).toHaveValue('KOSOVO');
    await expect(birth).toBeFocused();
  });

  await paste(officer, '1985-02-03');
  await expect(birth).toHaveValue('1985-02-03');

  await test.step('typing by hand is not taken for a reader', async () => {
    const start = passport().slice(0, 30);
    await officer.press('passport.open');
    await dialog.getByRole('textbox').pressSequentially(start, { delay: 80 });
    expect(await dialog.getByRole('textbox').inputValue()).toBe(start);
  });
});

test('another passport does not take over the prints of the last applicant unasked', async ({ officer }) => {
  const dialog = officer.page.getByRole('dialog');
  const other = passport({ name: 'AUTRE<<MAX', sex: 'M', birth: '850203' });
  await officer.goToCapture();
  await officer.take(flatFile(13));
  await paste(officer, other);
  await expect(dialog).toContainText(officer.t('passport.other.prints', { name: 'COTE-EXEMPLE, ZOE' }));
  await expect(officer.button('passport.other.new')).toBeFocused();
  await officer.check('passport-other');

  await officer.press('passport.other.new');
  await officer.press('passport.accept');
  await expect(officer.field('rcmp.items.surname')).toHaveValue('AUTRE');
  await officer.follow('enrolment.steps.capture');
  await expect(officer.button('capture.choose')).toBeVisible();

  await officer.follow('app.pages.cases');
  await officer.page.getByRole('link', { name: 'COTE-EXEMPLE, ZOE' }).click();
  await officer.follow('enrolment.steps.capture');
  await officer.sees('fingers.14');
});

test('the scanner takes nothing while a passport is on screen', async ({ trainee }) => {
  await trainee.goToCapture();
  await trainee.sees('fingers.14');
  await paste(trainee, passport({ name: 'AUTRE<<MAX', sex: 'M', birth: '850203' }));
  await expect(trainee.button('passport.other.new')).toBeVisible();
  await expect(trainee.page.locator('.invitation')).toBeVisible();
  await trainee.press('app.cancel');
  await trainee.sees('enrolment.titles.review');
});
