import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { withWildcards } from '../../cli/wildcards.ts';
import { example, examplePath, program, workspace } from './efcd.ts';

const FILE_SEPARATOR = 0x1c;

it('gives a script the numbers of a packet, or why there is none', async () => {
  const { run, write } = workspace();
  const file = examplePath('imp.json');
  expect((await run('build', file, '-o', 'a.nist', '--json')).json()).toEqual([
    { file, output: 'a.nist', type: 'IMP', tcn: '0612345000001', dcn: null, scope: 'file' },
  ]);

  write('bad.json', JSON.stringify({ ...example('imp.json'), fields: {} }));
  const refused = await run('build', 'bad.json', '-o', 'b.nist', '--json', '--lang', 'fr-CA');
  expect(refused.status).toBe(1);
  expect(refused.json()).toEqual([
    { file: 'bad.json', error: { code: 'cli.build.has-errors', message: expect.stringContaining('Aucun') } },
  ]);
});

it.skipIf(process.platform === 'win32')('puts a packet into a pipe with nothing after it', () => {
  const { path } = workspace();
  const build = [process.execPath, program, 'build', examplePath('imp.json'), '--data-dir', path('station')];
  const piped = execFileSync('sh', ['-c', '"$@" -o /dev/stdout | cat', 'sh', ...build], { stdio: 'pipe' });
  expect(piped.toString('latin1')).toMatch(/^1\.001:/);
  expect(piped.at(-1)).toBe(FILE_SEPARATOR);
});

it('packs the path that unpack printed', async () => {
  const { runProcess, read } = workspace();
  await runProcess('build', examplePath('imp.json'), '-o', 'a.nist');
  await runProcess('pack', (await runProcess('unpack', 'a.nist', 'a')).stdout.trim(), '-o', 'b.nist');
  expect(read('b.nist')).toEqual(read('a.nist'));
});

it('expands the wildcards that a Windows shell leaves', async () => {
  const { run, write, path } = workspace();
  for (const name of ['b (2).NIST', 'a.nist', 'a-nist', '.hidden.nist', 'folder.nist/c'])
    write(`in/${name}`, '');
  const { json } = await run('inspect', 'in/*.nist', 'in/*.none', '--json');
  expect(json().map(({ file }) => file)).toEqual(['in/a.nist', 'in/b (2).NIST', 'in/*.none']);
  expect(withWildcards(path('in/b (?).*'))).toEqual([path('in/b (2).NIST')]);
});

it('warns that decoding does not follow an output’s extension', async () => {
  const { status, stderr } = await workspace().run('wsq', 'decode', examplePath('finger.wsq'), '-o', 'a.jpg');
  expect([status, stderr]).toEqual([0, expect.stringContaining('will hold a PNG image')]);
});
