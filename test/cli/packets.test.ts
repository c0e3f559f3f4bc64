import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { corpusJson, corpusNames, corpusPath, hasCorpus } from '../support/corpus.ts';
import { examplePath, workspace } from './efcd.ts';

/** good.nist, and copies with two faults, with a cut-off end, and with a terminal's escape sequences. */
async function withPackets() {
  const folder = workspace();
  await folder.run('build', examplePath('ima.json'), '-o', 'good.nist');
  const good = folder.read('good.nist').toString('latin1');
  const write = (name: string, text: string) => folder.write(name, Buffer.from(text, 'latin1'));
  write('faults.nist', good.replace('19850723', '19850230').replace('2.807:F', '2.807:Q'));
  write('cut.nist', good.slice(0, -20));
  write('escapes.nist', good.replace('ELOISE', '\x1b[2\xc2\x9b\x07'));
  return folder;
}

describe('validate', () => {
  it('gives every file its line, in order, whatever is wrong with the others', async () => {
    const { run } = await withPackets();
    const files = ['absent.nist', './good.nist', 'cut.nist', 'faults.nist'];
    const { status, stderr, json } = await run('validate', '--json', ...files);
    const failed = (code: string) => ({
      valid: false,
      error: { code },
      findings: [{ severity: 'error', code }],
    });
    expect(json().map(({ file }) => file)).toEqual(files);
    expect(json()).toMatchObject([
      failed('station.not-found'),
      { profile: 'rcmp', type: 'IMA', valid: true, findings: [] },
      failed('nist.truncated'),
      {
        valid: false,
        findings: [
          { severity: 'error', tag: '2.807' },
          {
            code: 'rules.no-such-date',
            tag: '2.8022',
            message: expect.stringMatching(/^Date of birth.*does not exist/),
          },
        ],
      },
    ]);
    expect(stderr).toMatch(/^absent.nist: error: .*\ncut.nist: error: .*\n$/);
    expect(status).toBe(2);
  });

  it('exits with 1 for errors, which it words in French on request', async () => {
    const { status, stdout, stderr } = await (
      await withPackets()
    ).run('--lang', 'fr', 'validate', 'faults.nist');
    expect(status).toBe(1);
    expect(stdout).toMatch(/faults.nist\s: erreur\s: 2.8022 Date de naissance/);
    expect(stderr).toContain('2 erreurs (2.807, 2.8022)');
  });

  it('refuses an oversize file from its size', async () => {
    const { run, write, path } = workspace();
    write('huge.nist', '');
    truncateSync(path('huge.nist'), 300e6);
    const { status, stderr } = await run('validate', 'huge.nist');
    expect(status).toBe(1);
    expect(stderr).toContain('larger than the limit of 200 MB');
  });
});

describe('inspect', () => {
  it('names fields and decodes values', async () => {
    const { run } = await withPackets();
    expect((await run('inspect', 'good.nist')).stdout).toMatch(/2\.807 +SEX +Sex: F \(Female\)/);
    const [{ records }] = (await run('inspect', 'good.nist', '--json', '--lang', 'fr')).json();
    expect(records[1].fields).toContainEqual({
      tag: '2.807',
      mnemonic: 'SEX',
      name: 'Sexe',
      occurrences: [[{ value: 'F', meaning: 'Féminin' }]],
    });
  });

  it('shows a damaged file as far as it goes', async () => {
    const { status, json } = await (await withPackets()).run('inspect', 'cut.nist', '--json');
    expect(json()).toMatchObject([
      { type: 'IMA', records: [{ type: 1 }], error: { code: 'nist.truncated' } },
    ]);
    expect(status).toBe(1);
  });

  it('lets no control character through, yet keeps them in JSON', async () => {
    const { run } = await withPackets();
    const [plain, json] = [
      await run('inspect', 'escapes.nist'),
      await run('inspect', 'escapes.nist', '--json'),
    ];
    expect(plain.stdout).toContain('\\u001b[2\\u009b\\u0007');
    expect((plain.stdout + json.stdout).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
    const name = json.json()[0].records[1].fields.find(({ tag }: { tag: string }) => tag === '2.806');
    expect(name.occurrences[0][1].value).toBe('\x1b[2\x9b\x07');
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const pathsIn = (folder: string, extension?: string) =>
    corpusNames(folder, extension).map((name) => corpusPath(folder, name));

  it('has each invalid packet refused at its tag', async () => {
    const expected = Object.entries(corpusJson('rcmp/invalid/expected.json'));
    const files = expected.map(([name]) => corpusPath('rcmp/invalid', name));
    const { json } = await workspace().run('validate', '--json', ...files);
    expect(json().map(({ findings }) => findings)).toEqual(
      expected.map(([, tag]) =>
        expect.arrayContaining([expect.objectContaining({ severity: 'error', tag })]),
      ),
    );
  });

  it.each(['en', 'fr'])('is inspected in %s with every name translated', async (language) => {
    const files = [...pathsIn('packets'), ...pathsIn('rcmp/valid'), ...pathsIn('rcmp/replies')];
    const { status, stdout } = await workspace().run('inspect', '--lang', language, ...files);
    expect(status).toBe(0);
    expect(stdout).not.toMatch(/\b(cli|nist|rcmp)\.(fields|items|records|inspect)\b|\{\{/);
  });
});
