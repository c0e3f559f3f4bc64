import { corpusPath, hasCorpus } from '../support/corpus.ts';
import { expect, test } from './support/fixtures.ts';
import { flatFile } from './support/prints.ts';

for (const language of ['en', 'fr'] as const) {
  test(`a newcomer sets up the station and enrols a person (${language})`, async ({ newcomer: officer }) => {
    // A check covers both languages, so one run makes them all.
    const check = async (name: string) => language === 'fr' && officer.check(name);
    await officer.speak(language);
    await check('set-up');
    await officer.setUp(language);

    await officer.describeApplicant();
    await expect(officer.field('rcmp.items.surname')).toHaveAccessibleDescription(/COTE-EXEMPLE$/);
    await check('applicant');
    await officer.page.emulateMedia({ forcedColors: 'active' });
    const borderOf = (key: string) =>
      officer.button(key).evaluate((button) => getComputedStyle(button).border);
    expect(await borderOf('enrolment.continue.fingers')).not.toBe(await borderOf('passport.open'));
    await officer.page.emulateMedia({ forcedColors: null });
    await officer.goOn();
    await officer.sees('enrolment.titles.fingers');
    await officer.goOn();
    await check('capture-empty');

    await officer.takeAllFlats();
    await expect(officer.text('review.ready')).toBeVisible();
    await expect(officer.button('review.build')).toHaveText(officer.t('review.build'));
    await check('review');

    const packet = await officer.buildPacket();
    await check('packet');
    expect(packet.findings).toEqual([]);
    expect(packet.name).toBe('0612345000001.nist');
    expect(packet.at('2.806')).toEqual([['COTE-EXEMPLE', 'ZOE', '', '', '']]);
    expect(packet.at('2.819')).toEqual([[language === 'fr' ? 'F' : 'E']]);
    expect(packet.at('2.8939')).toEqual([['MONTREAL']]);
    expect(packet.at('2.8961')).toEqual([['608', '']]);
    expect(
      packet
        .at('14.021')
        .map(([finger]) => finger)
        .join(),
    ).toBe('02,03,04,05,10,09,08,07,06,01');

    await officer.follow('app.pages.cases');
    await expect(officer.page.getByRole('row', { name: /COTE-EXEMPLE, ZOE.*0612345000001/ })).toBeVisible();
    await officer.press('cases.new');
    await expect(officer.field('rcmp.items.make')).toHaveValue('Acme');
    await officer.press('app.sign-out');
    await officer.signIn({ password: 'not the right password' });
    await expect(officer.page.getByRole('alert')).toBeVisible();
    await check('sign-in');
  });
}

test('an amputation and a bandaged hand are declared, and the impossible flat is skipped', async ({
  officer,
}) => {
  await officer.speak('fr');
  await officer.describeApplicant();
  await officer.goOn();
  await officer.mark(3, 'UP');
  await officer.press('hands.whole-hand');
  await officer.mark(1, 'PL');
  await officer.mark(9, 'XX');
  await officer.field('hands.since').fill('2010-10-23');
  await expect(officer.text('hands.flat.skipped')).toBeVisible();
  await officer.check('fingers-marked');
  await officer.goOn();

  await officer.sees('fingers.14');
  await officer.take(flatFile(14, { missing: [9] }));
  await officer.goOn();
  await officer.take(flatFile(15, { missing: [1] }));
  await officer.goOn();
  await officer.datePrints();

  const packet = await officer.buildPacket();
  expect(packet.findings).toEqual([]);
  expect(packet.at('2.8084').map(String)).toEqual([
    '01,PL,',
    '02,UP,',
    '03,UP,',
    '04,UP,',
    '05,UP,',
    '09,XX,20101023',
    '13,MI,',
  ]);
  expect(packet.at('14.021').map(([finger]) => finger)).toEqual(['10', '08', '07', '06']);
});

test('going back to retake, then a double click, gives three images in one packet', async ({ officer }) => {
  await officer.goToCapture();
  await officer.takeAllFlats();
  await officer.follow('enrolment.steps.capture');
  await officer.take(flatFile(15, { attempt: 2 }));
  await officer.goOn();
  await officer.button('review.build').dblclick();

  const packet = await officer.savePacket();
  expect(packet.at('1.003')[0]).toEqual(['1', '4']);
  expect(packet.at('14.013').flat()).toEqual(['13', '14', '15']);
  expect(packet.at('1.009')).toEqual([['0612345000001']]);

  await officer.goToCapture();
  await officer.takeAllFlats();
  expect((await officer.buildPacket()).at('1.009')).toEqual([['0612345000002']]);
});

test('real livescan flats give a valid packet', async ({ officer }) => {
  test.skip(!hasCorpus, 'The corpus is absent');
  await officer.goToCapture();
  for (const flat of ['right', 'left', 'thumbs']) {
    await officer.take(corpusPath('slaps', `livescan-a-${flat}.png`));
    // What this set gives as a left thumb is its right index again, and NBIS's matcher agrees.
    if (flat === 'thumbs') await officer.press('capture.confirm');
    for (const reason of await officer.page.getByLabel(officer.t('capture.override')).all())
      await reason.selectOption('02');
    await officer.goOn();
  }
  await officer.datePrints();
  const packet = await officer.buildPacket();
  expect(packet.findings).toEqual([]);
  expect(packet.at('14.022')).toHaveLength(10);
});
