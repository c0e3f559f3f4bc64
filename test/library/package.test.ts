import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { textAt } from '../../core/nist/transaction.ts';
import { writePng } from '../../services/imaging/formats/write-image.ts';
import { examplePath, workspace } from '../cli/efcd.ts';
import { finger, thumbs } from '../cli/prints.ts';

const root = join(import.meta.dirname, '../..');
const manual = readFileSync(join(root, 'docs/integrators/library.md'), 'utf8');

/** A project that has installed the built package. */
function consumer() {
  const project = workspace();
  project.write('package.json', '{"type": "module"}');
  mkdirSync(project.path('node_modules'));
  symlinkSync(root, project.path('node_modules/efcd'), 'junction');
  symlinkSync(join(root, 'node_modules/@types'), project.path('node_modules/@types'), 'junction');
  const node = async (...args: string[]) =>
    (await promisify(execFile)(process.execPath, args, { cwd: project.path('.') })).stdout;
  return { ...project, node };
}

describe('the built package', () => {
  it.each(
    Object.entries({
      efcd: ['PROFILES', 'detectProfile', 'readPacket', 'validatePacket', 'writePacket'],
      'efcd/imaging': [
        'compareFingers',
        'decodeWsq',
        'encodeWsq',
        'readImage',
        'scoreFinger',
        'segmentFlat',
        'validateWithImages',
      ],
    }),
  )('exports from %s only what the manual lists', async (entry, names) => {
    const listed = await consumer().node(
      '-e',
      `import('${entry}').then((m) => console.log(Object.keys(m).join()))`,
    );
    expect(listed.trim().split(',')).toEqual(names);
    for (const name of names) expect(manual).toContain(`| \`${name}`);
  });

  it.each(
    Object.entries({
      index:
        'Finding Options Packet PacketField PacketRecord Problem ProfileId Result Validation ValidationOptions WriteOptions',
      imaging:
        'Comparison FingerBox GreyImage Options Problem Result Scan Segmentation SegmentOptions WsqOptions',
    }),
  )('declares in %s only the released types, which lead to no inner file', (entry, names) => {
    const declared = (name: string) => readFileSync(join(root, `dist/library/${name}.d.ts`), 'utf8');
    const lists = declared(entry).match(/(?<=^export type \{).*?(?=\})/gms)!;
    expect(lists.join().match(/\w+/g)).toEqual(names.split(' '));
    expect(new Set(declared(entry).match(/(?<=from ['"]|import\(['"])[^'"]+/g))).toEqual(
      new Set(['./types.ts']),
    );
    expect(declared('types')).not.toMatch(/^import |import\(/m);
  });

  it('keeps its inner files to itself', async () => {
    const importing = consumer().node('-e', `import('efcd/dist/node/cli.js')`);
    await expect(importing).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  it('type-checks the manual’s examples in a strict project, and prints what they say', async () => {
    const { write, run, node, packet } = consumer();
    const examples = Array.from(manual.matchAll(/```ts\n(.*?)```/gs), (match) => match[1]!);
    expect(examples).toHaveLength(3);
    examples.forEach((example, index) => write(`example-${index}.ts`, example));
    write('misuse.ts', `import { readPacket } from 'efcd';\n// @ts-expect-error\nreadPacket('text').value;`);
    const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false };
    const compilerOptions = { ...strict, module: 'nodenext', target: 'es2022', types: ['node'] };
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    await node(join(root, 'node_modules/typescript/bin/tsc'), '-p', '.');

    write('thumbs.png', writePng(thumbs().image));
    write('finger.png', writePng(finger()));
    await run('build', examplePath('ima.json'), '-o', 'ima.nist');
    for (const [index, example] of examples.entries()) {
      const promised = Array.from(example.matchAll(/console\.log.*; \/\/ (.*)/g), (match) => match[1]);
      expect((await node(`example-${index}.js`)).trim().split(/\r?\n/)).toEqual(promised);
    }
    expect(textAt(packet('urgent.nist'), '1.006')).toBe('1');
  });

  it('bundles for a browser, and runs without Node’s globals', async () => {
    const { write, path } = consumer();
    write(
      'page.js',
      `import { readPacket } from 'efcd'; report(readPacket(new ArrayBuffer(0), { language: 'fr' }));`,
    );
    const built = await build({
      configFile: false,
      logLevel: 'silent',
      root: path('.'),
      build: {
        write: false,
        minify: false,
        lib: { entry: path('page.js'), formats: ['iife'], name: 'page' },
      },
    });
    const code = [built].flat().flatMap((each) => ('output' in each ? each.output[0].code : []))[0]!;
    expect(code).not.toContain('browser-external');
    const reports: unknown[] = [];
    runInNewContext(code, { TextDecoder, TextEncoder, report: (value: unknown) => reports.push(value) });
    expect(reports).toEqual([
      { ok: false, error: { code: 'nist.empty', message: expect.stringContaining('vide') } },
    ]);
  });
});
