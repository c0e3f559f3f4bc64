import { expect } from '@playwright/test';
import type { Language } from '../../../core/language.ts';
import type { Mode } from '../../../core/station/modes.ts';
import { wordsIn } from '../../support/messages.ts';
import { openPacket } from './packet.ts';
import { flatFile, type Upload } from './prints.ts';
import { checkScreen } from './screen.ts';
import type { Running, Starter } from './shells.ts';

export const ACCOUNT = { name: 'Officer 17', username: 'officer17', password: 'a long practice phrase' };

/** Runs in the page. A case's id seeds its practice person, so numbered ids give every run the same people. */
function numberIds() {
  const randomId = crypto.randomUUID.bind(crypto);
  let count = 0;
  crypto.randomUUID = () =>
    `${(count++).toString(16).padStart(8, '0')}${randomId().slice(8)}` as ReturnType<typeof randomId>;
}

/** Works the station through what is on screen, as a person would. */
export class Officer {
  t = wordsIn('en');
  running!: Running;
  /** Errors in the page, breaches of its security policy and requests to anywhere else. */
  readonly mishaps: string[] = [];
  private readonly starter: Starter;

  constructor(starter: Starter) {
    this.starter = starter;
  }

  get page() {
    return this.running.page;
  }

  async start(env: NodeJS.ProcessEnv = {}) {
    this.running = await this.starter(env);
    await this.page.addInitScript(numberIds);
    await this.page.evaluate(numberIds);
    const { host } = new URL(this.page.url());
    this.page.on('pageerror', (error) => this.mishaps.push(error.message));
    this.page.on('console', (line) => line.type() === 'error' && this.mishaps.push(line.text()));
    this.page.on('request', (request) => request.url().includes(host) || this.mishaps.push(request.url()));
  }

  button = (key: string, params?: Record<string, unknown>) =>
    this.page.getByRole('button', { name: this.t(key, params) });

  press = (key: string, params?: Record<string, unknown>) => this.button(key, params).click();

  field = (key: string) => this.page.getByRole('textbox', { name: this.t(key) }).first();

  text = (key: string, params?: Record<string, unknown>) => this.page.getByText(this.t(key, params)).first();

  sees = (key: string) => expect(this.page.getByRole('heading', { level: 1 })).toHaveText(this.t(key));

  follow = (key: string) =>
    this.page
      .getByRole('link', { name: this.t(key) })
      .first()
      .click();

  card = (finger: number) => this.page.getByRole('listitem', { name: this.t(`fingers.${finger}`) });

  box = (finger: number) => this.button('capture.box', { finger });

  async speak(language: Language) {
    this.t = wordsIn(language);
    await expect(this.page.getByRole('heading', { level: 1 })).toBeVisible();
    if ((await this.page.locator('html').getAttribute('lang')) !== `${language}-CA`)
      await this.press('app.language');
    await expect(this.page.locator('html')).toHaveAttribute('lang', `${language}-CA`);
  }

  async setUp(language: Language = 'en', mode: Mode = 'production') {
    await this.describeStation(language);
    await this.keepRecoveryKey();
    await this.signIn({ mode });
  }

  async describeStation(language: Language = 'en') {
    await this.speak(language);
    await this.field('account.name').fill(ACCOUNT.name);
    await this.field('account.username').fill(ACCOUNT.username);
    await this.field('account.password').fill(ACCOUNT.password);
    await this.field('account.repeat').fill(ACCOUNT.password);
    await this.field('nist.fields.OAI').fill('on12345');
    await this.field('nist.fields.DAI').fill('ON00001');
    await this.field('rcmp.fields.FPCL').fill('Montréal');
    await this.press('settings.finish');
  }

  async keepRecoveryKey() {
    const key = await this.page.locator('main .recovery-key').innerText();
    await this.page.getByLabel(this.t('account.key.kept')).check();
    await this.press('account.key.go-on');
    return key;
  }

  async signIn({ username = ACCOUNT.username, password = ACCOUNT.password, mode = 'production' } = {}) {
    await this.sees('account.sign-in-title');
    if (mode !== 'production')
      await this.page.getByRole('radio', { name: this.t(`app.modes.${mode}`) }).check();
    await this.field('account.username').fill(username);
    await this.field('account.password').fill(password);
    await this.page.keyboard.press('Enter');
    if (password === ACCOUNT.password) await this.button('app.sign-out').waitFor();
  }

  /** Starts an enrolment and fills in the whole applicant page. */
  async describeApplicant() {
    await this.press('cases.new');
    await this.field('rcmp.items.surname').fill('Côté-Exemple');
    await this.field('rcmp.items.given-1').fill('Zoë');
    await this.field('rcmp.fields.DOB').fill('1990-04-12');
    await this.page.getByRole('radio', { name: /^(Female|Féminin)$/ }).check();
    await this.page.getByRole('combobox', { name: this.t('rcmp.items.country') }).fill('philip');
    await this.page.getByRole('option', { name: 'Philippines' }).click();
    await this.describeEquipment();
  }

  async describeEquipment() {
    await this.field('rcmp.items.make').fill('Acme');
    await this.field('rcmp.items.model').fill('Flat 60');
    await this.field('rcmp.items.serial-number').fill('SN-0001');
  }

  async goToCapture() {
    await this.describeApplicant();
    await this.press('enrolment.continue.fingers');
    await this.press('enrolment.continue.capture');
  }

  async mark(finger: number, reason: string) {
    await this.page.getByRole('button', { name: this.t(`fingers.${finger}`) }).click();
    await this.page.getByRole('radio', { name: this.t(`hands.reasons.${reason}`) }).check();
  }

  async choose(file: Upload | string) {
    const choose = this.button('capture.choose').or(this.button('capture.retake'));
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), choose.click()]);
    await chooser.setFiles(file);
  }

  /** Chooses the file for the flat on screen, and waits for its boxes. */
  async take(file: Upload | string) {
    const old = await this.page.locator('.editor').elementHandles();
    await this.choose(file);
    await old[0]?.waitForElementState('hidden');
    await this.page.locator('.editor canvas').waitFor();
  }

  goOn = () => this.page.locator('.action-bar').getByRole('button').last().click();

  async takeAllFlats(person = 1) {
    for (const position of [13, 14, 15] as const) {
      await this.sees(`fingers.${position}`);
      await this.take(flatFile(position, { person }));
      await this.goOn();
    }
    await this.sees('enrolment.titles.review');
    await this.datePrints();
  }

  /** Answers the review's question about prints from a file or a card. */
  datePrints = () => this.press('review.origin.today');

  /** A copy of the latest packet, which does not count as sending it. */
  async savePacket() {
    const { name, bytes } = await this.running.saved(() => this.button('case.save-copy').first().click());
    return { name, ...openPacket(bytes) };
  }

  async buildPacket() {
    await this.press('review.build');
    return this.savePacket();
  }

  check = (name: string) => checkScreen(this.page, name);
}
