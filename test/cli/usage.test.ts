import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { chooseLanguage } from '../../services/command/language.ts';
import { examplePath, workspace } from './efcd.ts';

describe('language', () => {
  it.each([
    [['--lang', 'fr', 'validate', 'a'], { LANG: 'en_CA' }, 'fr'],
    [['validate', 'a', '--lang=fr'], { LANG: 'en_CA' }, 'fr'],
    [['validate', '--json', '--lang', 'en'], { LC_ALL: 'fr_CA' }, 'en'],
    [['validate', '--', '--lang=fr'], { LANG: 'C' }, 'en'],
    [[], { LC_ALL: 'C', LC_MESSAGES: 'fr_CA', LANG: 'fr_CA' }, 'en'],
    [[], { LC_ALL: '', LC_MESSAGES: 'fr_CA.UTF-8', LANG: 'en_CA' }, 'fr'],
    [[], { LANG: 'fr_FR.UTF-8' }, 'fr'],
  ])('of %j under %j is %s', (args, env, language) => {
    expect(chooseLanguage(args, env)).toBe(language);
  });

  it('applies to help, from the locale', async () => {
    const { status, stdout } = await workspace({ LC_ALL: 'fr_CA.UTF-8' }).runProcess(
      'wsq',
      'encode',
      '--help',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Utilisation\s: efcd wsq encode/);
    expect(stdout).not.toMatch(/Usage|display help|default|cli\./);
  });

  it('applies to usage errors, from --lang after the command', async () => {
    const { stderr } = await workspace().run('validate', '--lang', 'fr');
    expect(stderr).toContain('Il manque l’argument FICHIER.');
  });
});

describe('wrong usage', () => {
  it.each([
    ['', 'Commands:'],
    ['valdate a', 'Did you mean “validate”?'],
    ['quality a --fast', 'no option --fast'],
    ['build a', '--output <FILE> is required'],
    ['build a b -o c', 'too many arguments'],
    ['segment a --position', 'needs a value'],
    ['segment a --position 13 --missing 3,11', '--missing cannot be “11”'],
    ['wsq encode a', '-o FILE or --out-dir DIR'],
    ['wsq encode a b -o c', 'single input'],
    ['wsq encode a -o c --ratio 10 --bitrate 1', 'not both'],
    ['wsq encode a -o c --bitrate 0', 'from 0.01 to 8'],
    ['quality a --lang de', 'The choices are: en, fr'],
    ['serve --port 70000', 'from 0 to 65535'],
  ])('“efcd %s” exits with 2', async (line, cause) => {
    const { status, stdout, stderr } = await workspace().run(...line.split(' ').filter(Boolean));
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toContain(cause);
  });
});

it('ends quietly, with a true status, when its reader has left', async () => {
  const { run, start, write } = workspace();
  await run('build', examplePath('imp.json'), '-o', 'a.nist');
  write('empty.nist', '');
  const child = start('inspect', 'a.nist', 'a.nist', 'empty.nist');
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect(stderr).toMatch(/^empty.nist: error: [^\n]+\n$/);
  expect(status).toBe(1);
});
