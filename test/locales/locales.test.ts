import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createTranslator, messagesIn } from '../../locales/index.ts';
import { withServerMessages } from '../../server/messages.ts';

const ROOT = join(import.meta.dirname, '../..');

function flatten(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

const translator = withServerMessages(createTranslator('en'));
const english = new Map(flatten(translator.getResourceBundle('en', 'translation')));
const french = new Map(flatten(translator.getResourceBundle('fr', 'translation')));

const blanks = (message = '') =>
  [...new Set(message.match(/(?<=\{\{)\w+/g))].filter((name) => name !== 'count').sort();

const sources = ['cli', 'core', 'electron', 'native', 'renderer', 'server', 'services'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /^(?!dist|node_modules).*\.tsx?$/.test(name))
    .map((name) => readFileSync(join(ROOT, folder, name), 'utf8')),
);

describe('the two languages', () => {
  test('have the same keys', () => {
    expect([...french.keys()].sort()).toEqual([...english.keys()].sort());
  });

  test('fill the same blanks', () => {
    const differing = [...english.keys()].filter(
      (key) => blanks(english.get(key)).join() !== blanks(french.get(key)).join(),
    );
    expect(differing).toEqual([]);
  });

  test('share no sentence', () => {
    const isSentence = (message: string) => /[a-z]{2,} [a-z]{2,} [a-z]{2,}/.test(message);
    expect(
      [...english].filter(([key, message]) => isSentence(message) && french.get(key) === message),
    ).toEqual([]);
  });

  test('have a message for every code that the source spells out', () => {
    const used = sources.flatMap((source) =>
      [
        ...source.matchAll(
          /\b(?:t|text|fail|problem|errorAt|warningAt|Refusal)\((?:[^'()]*, )?'([a-z][a-z-]*\.[\w.-]+)'/g,
        ),
      ].map(([, key]) => key!),
    );
    expect(used.length).toBeGreaterThan(100);
    expect(used.filter((key) => !english.has(key) && !english.has(`${key}_other`))).toEqual([]);
  });
});

test('no file of the server’s messages hides one of the station’s', () => {
  const names = readdirSync(join(ROOT, 'server/locales/en')).map((name) => name.replace('.json', ''));
  expect(names.filter((name) => name in messagesIn('en'))).toEqual([]);
});

test('French has its own apostrophe, and never breaks a line before a colon', () => {
  expect([...french].filter(([, message]) => /\p{L}'\p{L}| :/u.test(message))).toEqual([]);
});

test('French keeps its guillemets with their words, and sets no space before ; ? or !', () => {
  expect([...french].filter(([, message]) => /«(?!\u00a0)|(?<!\u00a0)»|[“”]|\s[;?!]/.test(message))).toEqual(
    [],
  );
});

test.each([
  ['répertoire', /dossiers? (?:de données|de sauvegarde|d’archivage|d’échange)/i],
  ['impression', /(?:impression|empreinte)s? à plat/i],
  ['étiquette', /\bbalise/i],
  ['suppression', /\bpurg|épuration/i],
  ['lecteur', /\bscann|numériseur/i],
  ['courriel', /\be-?mail/i],
  ['phrase de passe', /phrase secrète/i],
])('French has no second term for « %s »', (_term, rival) => {
  const wordsOf = (message: string) => message.replaceAll(/\$t\(.*?\)|\{\{.*?\}\}/g, '');
  expect([...french].filter(([, message]) => rival.test(wordsOf(message)))).toEqual([]);
});
