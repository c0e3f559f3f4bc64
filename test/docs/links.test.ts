import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');

const manual = readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll(sep, '/')}`)
  .concat('CONTRIBUTING.md');

const proseOf = (page: string) => readFileSync(join(ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');

const linksIn = (page: string): string[] => proseOf(page).match(/(?<=\]\()(?![a-z]+:)[^)]+/g) ?? [];

/** Paths in backticks that start at one of the project's folders, and have no wildcard. */
const pathsIn = (page: string): string[] =>
  proseOf(page).match(
    /(?<=`)(?:\.ci|cli|core|electron|library|locales|native|packaging|renderer|scripts|services|test)\/[\w./-]*(?=`)/g,
  ) ?? [];

/** As GitHub makes them from headings. */
const anchorsIn = (page: string) =>
  (proseOf(page).match(/(?<=^#+ ).+/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page: string, link: string) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(join(ROOT, target)) && (!anchor || anchorsIn(target).includes(anchor));
}

test('every relative link leads to a file, and to the heading that it names', () => {
  const broken = ['README.md', ...manual].flatMap((page) =>
    linksIn(page)
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README reaches every page', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(manual));
});

// In the page on storage, `test/` is a folder of the data and not of the project.
test('every path that a page names exists', () => {
  const named = manual.flatMap((page) =>
    pathsIn(page).filter((path) => !(page.endsWith('/storage.md') && /^test\/(rtid\/)?$/.test(path))),
  );
  expect(named).not.toEqual([]);
  expect(named.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
