import type { Locator } from '@playwright/test';
import { turnUpright } from '../../core/imaging/orientation.ts';
import { syntheticCard, TILT } from '../core/imaging/cards/synthetic-card.ts';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { flatFile, pngFile, type Upload } from './support/prints.ts';
import { standBetween } from './support/socket.ts';

async function openCard({ page, press }: Officer, file: Upload | string, button = 'card.open') {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button)]);
  await chooser.setFiles(file);
}

async function drag(handle: Locator, dx: number, dy: number) {
  const { mouse } = handle.page();
  const { x, y, width, height } = (await handle.boundingBox())!;
  await mouse.move(x + width / 2, y + height / 2);
  await mouse.down();
  await mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await mouse.up();
}

test('a sideways card is turned, and its tilted hand is framed by mouse and sent upright', async ({
  officer,
}) => {
  const { page } = officer;
  await officer.goToCapture();
  await openCard(officer, pngFile(turnUpright(syntheticCard().image, 6)));
  await officer.button('card.turn-left').click();
  await expect(officer.text('card.work.turning')).toBeHidden();

  const frame = officer.button('card.region', { position: 13 });
  const measures = page.locator('.region-row output').last();
  await drag(frame.locator('[data-edges="right"]'), 60, 0);
  await expect(measures).toContainText('1600 ×');
  const before = (await frame.boundingBox())!;
  await drag(frame, 12, 0);
  expect((await frame.boundingBox())!.x).toBeCloseTo(before.x + 12, 0);
  await drag(frame.locator('.knob'), (before.height / 2 + 22) * Math.tan((TILT * Math.PI) / 180), 0);
  await expect(measures).toContainText(`, ${TILT}°`);
  await officer.check('card');

  await officer.press('card.use', { count: 3 });
  await expect(page.getByRole('dialog')).toBeHidden();
  await officer.follow('enrolment.steps.review');
  await officer.datePrints();
  const packet = await officer.buildPacket();
  expect(packet.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(packet.at('14.006')[0]).toEqual(['1600']);
  expect(packet.at('14.021')).toHaveLength(10);
});

test('in French and by keyboard: only possible flats are offered, and an empty frame is named', async ({
  officer,
}) => {
  const { page } = officer;
  await officer.describeApplicant();
  await officer.press('enrolment.continue.fingers');
  for (const thumb of [1, 6]) await officer.mark(thumb, 'XX');
  await officer.press('enrolment.continue.capture');
  await officer.speak('fr');

  await openCard(officer, { name: 'card.png', mimeType: 'image/png', buffer: Buffer.from('not a picture') });
  await expect(officer.text('image.not-an-image')).toBeVisible();
  await openCard(officer, pngFile(syntheticCard([13, 14]).image), 'card.another');
  await expect(page.locator('.region')).toHaveCount(2);

  const frame = officer.button('card.region', { position: 13 });
  const type = async (key: string, times: number) => {
    for (let count = 0; count < times; count++) await page.keyboard.press(key);
  };
  await frame.focus();
  await type('Shift+ArrowLeft', 70);
  await type('Shift+ArrowUp', 65);
  await type('Shift+PageDown', 2);
  await type('PageUp', 1);
  await expect(officer.text('card.measures', { width: 200, height: 200, angle: 19 })).toBeVisible();
  await type('ArrowLeft', 25);
  await type('ArrowDown', 12);
  await officer.press('card.use', { count: 2 });
  await expect(officer.text('card.region-blank', { position: 13 })).toBeVisible();
  await expect(page.getByRole('checkbox', { name: officer.t('fingers.14') })).not.toBeChecked();
  await expect(officer.text('card.taken')).toBeVisible();
  await officer.check('card-refused');

  await page.keyboard.press('Escape');
  await expect(officer.button('card.open')).toBeFocused();
  await page.getByRole('button', { name: officer.t('fingers.14') }).click();
  await expect(officer.card(7)).toContainText('NFIQ');
});

test('an import and a card are cancelled, and their late answers change nothing', async ({
  officer,
  shell,
}) => {
  test.skip(shell === 'electron', 'The test holds answers back on the WebSocket');
  const { page } = officer;
  const { hold } = await standBetween(page);
  await page.reload();
  await officer.goToCapture();

  const answerImport = await hold('importFlat', () => officer.choose(flatFile(13)));
  await expect(page.getByRole('progressbar', { name: officer.t('capture.working') })).toBeVisible();
  await officer.check('importing');
  await officer.press('app.cancel');
  await expect(officer.button('capture.choose')).toBeFocused();
  answerImport();

  await openCard(officer, pngFile(syntheticCard([13, 14]).image));
  const answerCut = await hold('cutCard', () => officer.press('card.use', { count: 3 }));
  await expect(page.getByRole('progressbar', { name: officer.t('card.work.cutting') })).toBeVisible();
  await officer.press('app.cancel');
  await expect(page.getByRole('dialog')).toBeHidden();
  answerCut();

  // The answer to this comes after both.
  await page
    .getByRole('button', { name: officer.t('fingers.15') })
    .first()
    .click();
  await officer.take(flatFile(15));
  await expect(page.locator('.flat-tabs small')).toHaveText(
    ['awaited', 'awaited', 'taken'].map((state) => officer.t(`capture.states.${state}`)),
  );
});
