import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { authority } from '../services/transport/certificates.ts';
import { ACCOUNT, startMailbox, startSmtp } from '../services/transport/servers.ts';
import { expect, test } from './support/fixtures.ts';
import { openPacket } from './support/packet.ts';
import { flatFile } from './support/prints.ts';

test('mail is set up and tested, and a packet that is refused, then cut short, is sent again', async ({
  officer,
}) => {
  const { page } = officer;
  const messages: string[] = [];
  const smtp = await startSmtp({
    onData: (stream, _session, done) =>
      void text(stream).then((message) => {
        const tries = messages.push(message);
        const isRefused = tries === 1 || message.includes('Subject: VER');
        if (isRefused) done(Object.assign(new Error('Refused by policy'), { responseCode: 554 }));
        else if (tries === 2) smtp.hangUp();
        else done();
      }),
  });
  const servers = { smtp, mailbox: await startMailbox('imap') };
  const silent = createServer((socket) => socket.on('error', () => undefined).unref()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  try {
    await officer.follow('app.pages.settings');
    await officer.follow('app.pages.transport');
    await page.getByRole('radio', { name: officer.t('transport.kinds.mail') }).check();
    await officer.press('transport.test');
    await expect(officer.field('transport.labels.from')).toBeFocused();

    await officer.field('transport.labels.from').fill('station@agency.test');
    await officer.field('transport.labels.to').fill('rtid@agency.test');
    for (const [name, server] of Object.entries(servers)) {
      const section = page.getByRole('region', { name: officer.t(`transport.steps.${name}`) });
      for (const [key, value] of Object.entries({
        host: '127.0.0.1',
        port: String(server.port),
        ...ACCOUNT,
      })) {
        await section.getByRole('textbox', { name: officer.t(`transport.labels.${key}`) }).fill(value);
      }
    }
    const port = officer.field('transport.labels.port');
    await port.fill(String((silent.address() as AddressInfo).port));
    await officer.press('transport.test');
    await expect(page.getByRole('progressbar')).toBeInViewport();
    await officer.press('app.cancel');
    await expect(officer.text('host.cancelled')).toBeVisible();
    await expect(officer.button('transport.test')).toBeFocused();

    await port.fill(String(smtp.port));
    await officer.press('transport.test');
    await expect(page.getByText(officer.t('transport.link.untrusted', { host: '127.0.0.1' }))).toHaveCount(2);
    await officer.check('transport-untrusted');

    const file = { name: 'agency.pem', mimeType: 'text/plain', buffer: Buffer.from(authority) };
    await page
      .getByRole('group', { name: officer.t('transport.labels.authority') })
      .locator('input')
      .setInputFiles(file);
    await expect(officer.button('transport.remove')).toBeVisible();
    await officer.press('settings.save');
    await expect(officer.text('settings.saved')).toBeVisible();

    await page.reload();
    await officer.speak('fr');
    await expect(officer.field('transport.labels.password')).toHaveValue('');
    await officer.press('transport.test');
    await expect(officer.text('transport.passed.smtp')).toBeVisible();
    await expect(officer.text('transport.passed.mailbox')).toBeInViewport();

    await officer.speak('en');
    await officer.follow('app.pages.cases');
    await officer.press('cases.amend');
    await page.getByRole('radio', { name: /retention/ }).check();
    await officer.field('rcmp.fields.IID').fill('400000000017');
    await officer.field('rcmp.fields.RDA').fill(`${new Date().getFullYear() + 5}-01-31`);
    await officer.press('amendment.send');
    await officer.sees('case.situations.bounced.title');
    await officer.press('case.actions.send-again');
    await officer.sees('case.situations.unknown.title');
    await officer.press('case.actions.send-again');
    await page
      .getByRole('dialog')
      .getByRole('button', { name: officer.t('case.again.confirm') })
      .click();
    await officer.sees('case.situations.sent.title');

    const parsed = await Promise.all(messages.map((message) => PostalMime.parse(message)));
    const packets = parsed.map(({ attachments }) => new Uint8Array(attachments[0]!.content as ArrayBuffer));
    expect(packets).toEqual([packets[0], packets[0], packets[0]]);
    expect(openPacket(packets[0]!).at('2.8967')).toEqual([['02']]);

    await officer.press('app.verify');
    await officer.field('verification.number').fill('400000000017');
    await page.keyboard.press('Enter');
    await officer.take(flatFile(13));
    await officer.describeEquipment();
    await officer.press('verification.send');
    await expect(officer.text('verification.verdicts.undelivered.title')).toBeVisible();
    await expect(page.getByText('Refused by policy')).toBeVisible();
    await officer.check('undelivered');
  } finally {
    silent.close();
    for (const { close } of Object.values(servers)) close();
  }
});
