import { describe, expect, it } from 'vitest';
import { blankImage } from '../../core/imaging/image.ts';
import { writePng } from '../../services/imaging/formats/write-image.ts';
import { pressFinger } from '../core/imaging/synthetic/press-finger.ts';
import { distort } from '../native/matching/distort.ts';
import { growFinger } from '../support/flats.ts';
import { workspace } from './efcd.ts';
import { doubled, finger } from './prints.ts';

describe('match', () => {
  it('compares each pair once, at 500 ppi, and goes on past a bad file', async () => {
    const { runProcess, write } = workspace();
    write('a.png', writePng(finger()));
    write('bad.png', 'not an image');
    write('b.png', writePng(doubled(distort(finger(), 100, 5)), 1000));
    write('c.png', writePng(pressFinger(growFinger(2, 2)).image));
    const { status, json } = await runProcess('match', 'a.png', 'bad.png', 'b.png', 'c.png', '--json');
    const score = expect.any(Number);
    expect(json()).toEqual([
      { file: 'bad.png', error: expect.anything() },
      { a: 'a.png', b: 'b.png', score, match: true },
      { a: 'a.png', b: 'c.png', score, match: false },
      { a: 'b.png', b: 'c.png', score, match: false },
    ]);
    expect(status).toBe(1);
  });

  it('warns of a blank image, and does not count a mismatch as a failure', async () => {
    const { run, write } = workspace();
    write('a.png', writePng(finger()));
    write('blank.png', writePng(blankImage(300, 300), 500));
    const { status, stdout, stderr } = await run('match', 'a.png', 'blank.png', '--lang', 'fr');
    expect(stdout).toBe('a.png et blank.png\u00a0: aucune correspondance, pointage de 0\n');
    expect(stderr).toMatch(/blank\.png.*Trop peu de minuties/);
    expect(status).toBe(0);
  });

  it('refuses an image far larger than a finger', async () => {
    const { run, write } = workspace();
    write('page.png', writePng(blankImage(2001, 300), 500));
    const { status, stderr } = await run('match', 'page.png', 'page.png');
    expect(stderr).toContain('too large for one finger');
    expect(status).toBe(1);
  });

  it('asks for a second image', async () => {
    const { status, stderr } = await workspace().run('match', 'a.png');
    expect(stderr).toContain('Give two or more');
    expect(status).toBe(2);
  });
});
