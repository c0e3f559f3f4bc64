import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './support/fixtures.ts';
import type { Officer } from './support/officer.ts';
import { openPacket } from './support/packet.ts';
import { reply } from './support/replies.ts';

const FILE = '400000000017';

/** Sets up folder exchange, and plays the agency's server at the other end of it. */
async function exchangeThrough(officer: Officer, scratch: string) {
  const [outgoing, incoming] = [join(scratch, 'outgoing'), join(scratch, 'incoming')];
  await officer.follow('app.pages.settings');
  await officer.follow('app.pages.transport');
  await officer.page.getByRole('radio', { name: officer.t('transport.kinds.folder') }).check();
  for (const [name, folder] of Object.entries({ outgoing, incoming })) {
    mkdirSync(folder);
    await officer.field(`transport.labels.${name}`).fill(folder);
  }
  const waiting = () => readdirSync(outgoing).filter((name) => name.endsWith('.nist'));
  return {
    async takePacket() {
      await expect.poll(waiting).toHaveLength(1);
      const path = join(outgoing, waiting()[0]!);
      const { at, findings } = openPacket(readFileSync(path));
      rmSync(path);
      expect(findings).toEqual([]);
      return (tag: string) => String(at(tag));
    },
    async answer(...replies: Buffer[]) {
      replies.forEach((bytes, index) => writeFileSync(join(incoming, `${index}.nist`), bytes));
      await officer.follow('outbox.link.well');
      await expect(async () => {
        await officer.press('outbox.send-now');
        expect(readdirSync(incoming)).toEqual([]);
      }).toPass({ intervals: [400] });
      await officer.page.goBack();
    },
  };
}

async function save(officer: Officer) {
  await officer.press('settings.save');
  await expect(officer.text('settings.saved')).toBeVisible();
  await officer.follow('app.pages.cases');
}

test('test mode has its own destination and store, and a duplicate DCN is replaced', async ({
  officer,
  scratch,
}) => {
  await officer.press('app.sign-out');
  await officer.signIn({ mode: 'test' });
  const server = await exchangeThrough(officer, scratch);
  await officer.field('transport.labels.destination').fill('on00099');
  await officer.press('transport.test');
  await expect(officer.text('transport.passed.incoming')).toBeVisible();
  await officer.check('transport-folder');
  await save(officer);

  await officer.goToCapture();
  await officer.sees('fingers.15');
  await officer.text('review.every-field').click();
  await expect(officer.page.getByText('ON00099').first()).toBeVisible();
  await officer.press('review.build');
  const first = await server.takePacket();
  expect([first('1.007'), first('1.009').slice(-6)]).toEqual(['ON00099', '900001']);

  await server.answer(
    reply('ERRT', first('1.009'), { 800: first('2.800'), 8060: [['77', 'DUPLICATE DCN']] }),
  );
  await officer.page.getByLabel(officer.t('case.duplicate-dcn')).check();
  await officer.press('case.actions.correct');
  await officer.follow('enrolment.steps.review');
  await officer.press('review.build');
  const second = await server.takePacket();
  for (const tag of ['1.009', '2.800']) expect(second(tag)).not.toBe(first(tag));

  // The result overtakes the acknowledgement.
  const result = { 875: 'Y', 8953: [['04', 'N', FILE]], 8971: '20410315' };
  await server.answer(reply('SRE', second('1.009'), result), reply('ACKT', second('1.009'), {}));
  await officer.sees('case.situations.answered.title');
  await expect(officer.page.locator('.key-facts')).toContainText(FILE);

  await officer.press('app.sign-out');
  await officer.signIn();
  await expect(officer.text('cases.none')).toBeVisible();
  await officer.follow('outbox.link.well');
  await expect(officer.text('outbox.no-transport')).toBeVisible();
});

test('rejected amendments and purges are corrected and confirmed, or abandoned', async ({
  officer,
  scratch,
}) => {
  const server = await exchangeThrough(officer, scratch);
  await save(officer);

  const retentionEnd = `${new Date().getFullYear() + 5}-01-31`;

  async function isRejected(send: () => Promise<void>) {
    await officer.field('rcmp.fields.IID').fill('400000000071');
    await send();
    const first = await server.takePacket();
    await server.answer(reply('ERRT', first('1.009'), { 8060: [['130', 'TAG 2.8964 IS NOT ON FILE']] }));
    await officer.press('case.go-to', { place: officer.t('rcmp.fields.IID') });
    await expect(officer.field('rcmp.fields.IID')).toBeFocused();
    return first;
  }

  async function correctFileNumber(send: () => Promise<void>, confirmation: string) {
    const first = await isRejected(send);
    await officer.field('rcmp.fields.IID').fill(FILE);
    await send();
    const second = await server.takePacket();
    expect([second('1.007'), second('2.8964')]).toEqual(['ON00001', FILE]);
    expect(second('1.009')).not.toBe(first('1.009'));
    await server.answer(reply(confirmation, second('1.009'), { 8964: FILE }));
  }

  await officer.press('cases.amend');
  await officer.page.getByRole('radio', { name: /retention/ }).check();
  await officer.field('rcmp.fields.RDA').fill(retentionEnd);
  await correctFileNumber(() => officer.press('amendment.send'), 'IMAR');
  await officer.sees('case.situations.amended.title');

  await officer.speak('fr');
  await officer.follow('app.pages.cases');
  await officer.press('cases.amend');
  await officer.page.getByRole('radio', { name: /expiration/ }).check();
  await officer.field('rcmp.fields.RDA').fill(retentionEnd);
  await isRejected(() => officer.press('amendment.send'));
  await officer.follow('app.pages.cases');
  await officer.press('cases.abandon', { name: '' });
  await officer.check('abandon');
  await officer.page
    .getByRole('dialog')
    .getByRole('button', { name: officer.t('cases.abandon-confirm') })
    .click();
  await expect(officer.page.getByRole('cell', { name: officer.t('cases.statuses.abandoned') })).toBeVisible();

  await officer.press('cases.purge');
  await officer.page.getByRole('radio', { name: officer.t('purge.file.choice') }).check();
  await correctFileNumber(async () => {
    await officer.press('purge.send');
    await officer.press('purge.file.confirm');
  }, 'IMPR');
  await officer.sees('case.situations.purged.title');
});
