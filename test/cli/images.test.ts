import { lstatSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { blankImage } from '../../core/imaging/image.ts';
import { nfiq } from '../../native/nfiq.ts';
import { decodeWsq, encodeWsq } from '../../native/wsq.ts';
import { writePgm, writePng } from '../../services/imaging/formats/write-image.ts';
import { readGreyPng } from '../support/images.ts';
import { valueOf } from '../support/results.ts';
import { workspace } from './efcd.ts';
import { doubled, finger, rightThumbAlone, thumbs } from './prints.ts';

describe('wsq encode', () => {
  it('aims for 15:1 unless told otherwise', async () => {
    const { run, write, read } = workspace();
    write('a.png', writePng(finger()));
    await run('wsq', 'encode', 'a.png', '-o', '15.wsq');
    await run('wsq', 'encode', 'a.png', '-o', '8.wsq', '--ratio', '8');
    await run('wsq', 'encode', 'a.png', '-o', 'fixed.wsq', '--bitrate', '2,25');
    for (const ratio of [15, 8]) {
      expect(Math.abs(finger().pixels.length / read(`${ratio}.wsq`).length / ratio - 1)).toBeLessThan(0.1);
    }
    expect(read('fixed.wsq').equals(valueOf(await encodeWsq(finger(), { bitrate: 2.25 })))).toBe(true);
  });

  it('records the resolution, and resamples only what is stated to be finer than 500 ppi', async () => {
    const { run, write, read } = workspace();
    const { width } = finger();
    const cases = [
      { file: writePng(finger(), 500), width, ppi: 500 },
      { file: writePng(finger(), 72), width, ppi: undefined },
      { file: writePng(finger(), 300), width, ppi: 300 },
      { file: writePng(doubled(finger()), 1000), width, ppi: 500 },
      { file: writePgm(doubled(finger())), width: 2 * width, ppi: undefined },
    ];
    cases.forEach(({ file }, index) => write(`${index}.img`, file));
    await run('wsq', 'encode', ...cases.map((_, index) => `${index}.img`), '--out-dir', '.');
    for (const [index, { width, ppi }] of cases.entries()) {
      const decoded = valueOf(await decodeWsq(read(`${index}.wsq`)));
      expect([decoded.width, decoded.ppi]).toEqual([width, ppi]);
    }
  });

  it('goes on past a bad file, and leaves nothing of it', async () => {
    const { run, write, list } = workspace();
    write('cut.png', writePng(finger()).subarray(0, 2000));
    write('scans/Côté 1.2.png', writePng(finger()));
    const { status, stderr } = await run(
      'wsq',
      'encode',
      'cut.png',
      'scans/Côté 1.2.png',
      '--out-dir',
      'new/out',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/^cut.png: error: The PNG file is cut off/);
    expect(list('new/out')).toEqual(['Côté 1.2.wsq']);
  });

  it('reports two inputs that would share an output, and keeps the first', async () => {
    const { run, write, read } = workspace();
    write('a.png', writePng(finger()));
    write('b/a.pgm', writePgm(blankImage(200, 200)));
    const { status, stderr } = await run('wsq', 'encode', 'a.png', 'b/a.pgm', '--out-dir', 'out');
    expect(status).toBe(2);
    expect(stderr).toMatch(/^b\/a.pgm: error: .* also the output of a.png/);
    expect(valueOf(await decodeWsq(read('out/a.wsq'))).width).toBe(finger().width);
  });

  it.skipIf(process.platform === 'win32')('follows a link, but never onto an input', async () => {
    const { run, write, read, path } = workspace();
    const png = writePng(finger());
    write('a.png', png);
    write('old.wsq', 'old');
    symlinkSync('a.png', path('to-input'));
    symlinkSync('old.wsq', path('to-old'));
    expect((await run('wsq', 'encode', 'a.png', '-o', 'to-input')).stderr).toContain('one of the inputs');
    expect(read('a.png').equals(png)).toBe(true);
    await run('wsq', 'encode', 'a.png', '-o', 'to-old');
    expect(lstatSync(path('to-old')).isSymbolicLink()).toBe(true);
    expect((await decodeWsq(read('old.wsq'))).ok).toBe(true);
  });
});

describe('wsq decode', () => {
  it('writes the decoder’s pixels as PNG or PGM', async () => {
    const { run, write, read, path } = workspace();
    const wsq = valueOf(await encodeWsq(finger(), { ratio: 15 }));
    const image = valueOf(await decodeWsq(wsq));
    write('a.wsq', wsq);
    await run('wsq', 'decode', 'a.wsq', '--out-dir', 'out');
    await run('wsq', 'decode', 'a.wsq', '--out-dir', 'out', '--format', 'pgm');
    await run('wsq', 'decode', 'a.wsq', '-o', 'named.pgm');
    expect(Buffer.compare(readGreyPng(path('out/a.png')).pixels, image.pixels)).toBe(0);
    for (const name of ['out/a.pgm', 'named.pgm']) expect(read(name).equals(writePgm(image))).toBe(true);
  });

  it('leaves an earlier output as it was when the input is refused', async () => {
    const { run, write, read } = workspace();
    write('a.wsq', 'not WSQ');
    write('a.png', 'earlier');
    expect((await run('wsq', 'decode', 'a.wsq', '-o', 'a.png')).status).toBe(1);
    expect(read('a.png').toString()).toBe('earlier');
  });
});

describe('segment', () => {
  it('answers in the input’s pixels', async () => {
    const { run, write } = workspace();
    write('500.png', writePng(thumbs().image));
    write('1000.png', writePng(doubled(thumbs().image), 1000));
    const [plain, fine] = (await run('segment', '500.png', '1000.png', '--position', '15', '--json')).json();
    expect(plain).toMatchObject({ file: '500.png', fingers: [{ finger: 6 }, { finger: 1 }], warnings: [] });
    expect(fine.warnings).toEqual([
      { code: 'image.downsampled', message: expect.stringContaining('1000 ppi') },
    ]);
    for (const edge of ['left', 'right', 'top', 'bottom'] as const) {
      expect(Math.abs(plain.fingers[1][edge] - thumbs().fingers[1]![edge])).toBeLessThan(128);
      expect(Math.abs(fine.fingers[1][edge] / 2 - plain.fingers[1][edge])).toBeLessThan(32);
    }
  });

  it('warns of a finger that is absent unless it is declared missing', async () => {
    const { run, runProcess, write } = workspace();
    write('a.png', writePng(rightThumbAlone().image));
    const declared = await runProcess('segment', 'a.png', '--position', '15', '--missing', '06,7', '--json');
    expect(declared.json()).toMatchObject([{ fingers: [{ finger: 1 }], warnings: [] }]);
    const undeclared = await run('segment', 'a.png', '--position', '15');
    expect(undeclared.stderr).toMatch(/a.png: warning: .*not found/);
    expect(undeclared.status).toBe(0);
  });
});

describe('quality', () => {
  it('scores each finger, and gives a bad file its line', async () => {
    const { runProcess, write } = workspace();
    write('finger.png', writePng(finger()));
    write('blank.png', writePng(blankImage(300, 300)));
    write('text.png', 'hello');
    const { status, json } = await runProcess('quality', 'finger.png', 'text.png', 'blank.png', '--json');
    expect(json()).toEqual([
      { file: 'finger.png', nfiq: nfiq(finger()) },
      {
        file: 'text.png',
        error: { code: 'image.not-an-image', message: expect.stringContaining('not an image') },
      },
      { file: 'blank.png', nfiq: 5 },
    ]);
    expect(status).toBe(1);
  });
});
