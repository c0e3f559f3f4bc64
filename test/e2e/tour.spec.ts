import { readFileSync } from 'node:fs';
import { clippedText, englishText, lookalikeChoices } from './support/faults.ts';
import { expect, test } from './support/fixtures.ts';
import { axeFaults, ONLY_ENGLISH } from './support/screen.ts';

/** Read as text, because the router runs only in a page. */
function routersPages() {
  const source = readFileSync(new URL('../../renderer/shared/route.ts', import.meta.url), 'utf8');
  return /PAGE_NAMES = \[(.*?)\]/s.exec(source)![1]!.match(/[\w-]+/g)!;
}

// The exercises are there only in training, whose own tests check them.
test('every page of the router is accessible and fits', async ({ officer }) => {
  const { page } = officer;
  const titles = new Set<string>();
  for (const name of routersPages().filter((each) => each !== 'training')) {
    await page.evaluate((hash) => (location.hash = hash), `#/${name}`);
    await expect(page.locator('.loading')).toHaveCount(0);
    await officer.check(name);
    // A page that is refused gives way to the list of cases.
    const title = await page.title();
    expect(titles, name).not.toContain(title);
    titles.add(title);
  }
  expect(titles.size).toBeGreaterThan(10);

  await test.step('each kind of fault would have been found', async () => {
    expect(await page.evaluate(englishText, ONLY_ENGLISH)).toContain(officer.t('app.sign-out'));
    await page.evaluate(() => {
      const list = document.createElement('nav');
      list.innerHTML = '<i aria-current="true">Chosen</i><i>Other</i><button></button>';
      document.body.append(list);
    });
    expect(await page.evaluate(lookalikeChoices)).toEqual(['Chosen']);
    expect(await axeFaults(page)).toContain('button-name: <button></button>');
    const heading = page.getByRole('heading', { level: 1 });
    await heading.evaluate(({ style }) => void Object.assign(style, { width: '2rem', overflow: 'hidden' }));
    expect(await page.evaluate(clippedText)).toEqual([await heading.innerText()]);
    await page.evaluate(() => void (new Image().src = 'http://elsewhere.invalid/'));
    await expect.poll(() => officer.mishaps.join()).toMatch(/elsewhere.invalid.*Content Security Policy/);
    officer.mishaps.length = 0;
  });
});
