import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { blankImage, crop } from '../../core/imaging/image.ts';
import { growFinger } from '../../core/imaging/synthetic/master.ts';
import { pressFinger } from '../core/imaging/synthetic/press-finger.ts';
import {
  buildFakeLibrary,
  canBuildFakeLibrary,
} from '../electron/devices/integrated-biometrics/fake-library.ts';
import { hasPseudoTerminals, plugIn } from '../electron/devices/serial/emulator.ts';
import { sfmModule } from '../electron/devices/serial/sfm-module.ts';
import { synthesiseFlat } from '../support/flats.ts';
import { expect, ISOLATED, test } from './support/fixtures.ts';

test(
  'a Kojak in production survives a pulled cable, and one hand taken twice is caught',
  ISOLATED,
  async ({ newcomer: officer }, { outputDir }) => {
    test.skip(!canBuildFakeLibrary, 'No C compiler');
    mkdirSync(outputDir, { recursive: true });
    const library = buildFakeLibrary(outputDir);
    library.show(blankImage(1600, 1500));
    await officer.running.kill();
    await officer.start({ EFCD_IB_LIBRARY: library.path });
    await officer.setUp();
    await officer.goToCapture();
    await expect(officer.text('coaching.place-13')).toBeVisible();

    library.script({ unplugged: true });
    await expect(officer.text('devices.lost-notice')).toBeVisible();
    library.script({ plugging: 1, 'status.SetProperty': -3 });
    await expect(officer.text('coaching.place-13')).toBeVisible();
    await expect(officer.text('devices.spoof-check.off')).toBeVisible();
    library.show(synthesiseFlat({ person: 1, position: 13 }).image);
    await officer.sees('fingers.14');

    await expect(officer.text('coaching.lift')).toBeVisible();
    library.show(blankImage(1600, 1500));
    await expect(officer.text('coaching.place-14')).toBeVisible();
    library.show(synthesiseFlat({ person: 1, position: 13, attempt: 1 }).image);
    await expect(officer.page.getByRole('alert').filter({ hasText: 'has the same print as' })).toBeVisible();
    await officer.check('same-finger');

    await officer.follow('enrolment.steps.applicant');
    await expect(officer.field('rcmp.items.model')).toHaveValue(/kojak/i);
  },
);

test('a single-finger reader takes a flat finger by finger, in test mode only', async ({
  newcomer: officer,
}, { outputDir }) => {
  test.skip(!hasPseudoTerminals, 'No pseudo-terminals');
  mkdirSync(outputDir, { recursive: true });
  const port = join(outputDir, 'tty');
  const window = { left: 104, right: 376, top: 140, bottom: 460 };
  const prints = ([2, 3, 4, 5] as const).map((finger) =>
    crop(pressFinger(growFinger(1, finger)).image, window),
  );
  const reader = await plugIn(port, sfmModule(prints));

  await officer.setUp();
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.devices');
  await officer.field('devices.ports-label').fill(port);
  await officer.press('devices.ports-save');
  await expect(officer.text('devices.ports-saved')).toBeVisible();
  const row = () => officer.page.getByRole('listitem', { name: 'SFM' });
  await expect(row()).toContainText('Appendix F');

  await officer.press('app.sign-out');
  await officer.signIn({ mode: 'test' });
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.devices');
  await expect(row()).toContainText(officer.t('devices.states.ready'));
  for (const use of await row()
    .getByRole('button', { name: officer.t('devices.use') })
    .all())
    await use.click();
  await officer.follow('app.pages.cases');
  await officer.goToCapture();
  await expect(officer.page.locator('.editor .box')).toHaveText([/02/, /03/, /04/, /05/]);
  await reader.unplug();
});
