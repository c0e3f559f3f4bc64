import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventsOf } from '../../core/cases/case.ts';
import { isFullRun, shuffled } from '../crash/points.ts';
import { officerWithProfile } from '../crash/profile.ts';
import type * as TestStations from '../crash/test-station.ts';
import { prepareThumbs } from '../crash/thumbs.ts';
import { valueOf } from '../support/results.ts';
import { expect, test } from './support/fixtures.ts';
import { openPacket } from './support/packet.ts';
import { importBundle } from './support/shells.ts';

/** Each applicant costs two kills. */
const SURNAMES = 'ABCDEFGHIJ'
  .split('')
  .slice(0, isFullRun ? 10 : 1)
  .map((letter) => `EXEMPLE${letter}`);

/** After a key or a click: from before the host hears of it to after it has answered. */
const DELAYS_MS = shuffled([0, 2, 5, 10, 20, 40, 70, 120, 250, 500]);

const [CONFIRMED, TYPED] = ['MARIE', 'MARIEANNETTE'];

test('a browser killed in mid-word or mid-submit loses nothing confirmed', async ({
  scratch,
  shell,
  launchOptions,
}) => {
  test.skip(shell === 'electron', 'Electron’s window dies with its host');
  test.setTimeout(180_000 * SURNAMES.length);
  const { ACCOUNT, openTestStation } = await importBundle<typeof TestStations>('test-station');
  const before = await openTestStation(scratch, 'data', await prepareThumbs());
  await before.setUp();
  for (const surname of SURNAMES) await before.enrol(surname);
  await before.close();

  const browser = await officerWithProfile(join(scratch, 'data'), join(scratch, 'profile'), launchOptions);
  const { officer } = browser;
  const given = () => officer.field('rcmp.items.given-2');
  const open = (surname: string) => officer.page.getByRole('link', { name: surname }).click();
  const kept = new Map<string, string>();

  async function killAfter(delayMs: number, action: () => Promise<void>) {
    const kill = await browser.aim();
    await action();
    await sleep(delayMs);
    await kill();
    await browser.reopen();
  }

  try {
    await officer.signIn();
    for (const [index, surname] of SURNAMES.entries()) {
      const delayMs = DELAYS_MS[index]!;
      await open(surname);
      await officer.follow('enrolment.steps.applicant');
      await given().fill(CONFIRMED);
      await expect(officer.text('enrolment.saved')).toBeVisible();
      await killAfter(delayMs, () => given().pressSequentially(TYPED.slice(CONFIRMED.length)));

      await open(surname);
      await officer.follow('enrolment.steps.applicant');
      await expect(given()).toHaveValue(new RegExp(`^${CONFIRMED}`));
      kept.set(surname, await given().inputValue());
      expect(TYPED).toContain(kept.get(surname));
      await officer.follow('enrolment.steps.review');
      await killAfter(delayMs, () => officer.press('review.build'));

      await open(surname);
      const [review, copy] = [officer.button('review.build'), officer.button('case.save-copy').first()];
      const step = officer.page.getByRole('link', { name: officer.t('enrolment.steps.review') });
      await expect(step.or(copy).first()).toBeVisible();
      if (await step.isVisible()) await step.click().then(() => review.click());
      await expect(copy).toBeVisible();
      await officer.follow('app.pages.cases');
    }
  } finally {
    await browser.close();
  }

  const { host, readAll, close } = await openTestStation(scratch, 'data');
  valueOf(await host.signIn(ACCOUNT));
  const cases = await readAll();
  const numbers = cases
    .flatMap((record) => eventsOf(record, 'packet-built'))
    .flatMap(({ tcn, dcn }) => [tcn, dcn]);
  expect([numbers.length, new Set(numbers).size]).toEqual([2 * SURNAMES.length, 2 * SURNAMES.length]);
  for (const record of cases) {
    const { tcn } = eventsOf(record, 'packet-built')[0]!;
    const packet = openPacket(valueOf(await host.readPacket({ caseId: record.id, tcn })));
    const [surname, , secondName] = packet.at('2.806')[0]!;
    expect([packet.findings, secondName]).toEqual([[], kept.get(surname!)]);
  }
  await close();
  if (isFullRun) console.log(`Browser kills: ${SURNAMES.length} in save, ${SURNAMES.length} in submit`);
});
