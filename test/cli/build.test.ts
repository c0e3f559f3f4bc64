import { describe, expect, it } from 'vitest';
import { blankImage, type GreyImage } from '../../core/imaging/image.ts';
import { fieldOf, recordsOf, textAt } from '../../core/nist/transaction.ts';
import { writePng } from '../../services/imaging/formats/write-image.ts';
import { corpusNames, corpusPath, hasCorpus } from '../support/corpus.ts';
import { example, examplePath, workspace } from './efcd.ts';
import { rightThumbAlone, thumbs } from './prints.ts';

const capture = {
  OAI: 'ON12345',
  DAI: 'ON00001',
  LGF: 'E',
  IMA: ['ACME', 'F60', '1'],
  NOTF: 'AB',
  FPCL: 'HULL',
};
const noFingers = [2, 3, 4, 5, 7, 8, 9, 10].map((finger) => [finger, 'XX']);
const VER = { type: 'VER', fields: { ...capture, AFN: ['04', '400000000123'] } };
const IMM = {
  type: 'IMM',
  fields: { ...capture, NAME: 'Essai', SEX: 'U', DOB: '1980-02-29', PCI: 608, NFT: 'AB', MFR: noFingers },
};

async function build(request: { fields: object }, fields: object = {}, image?: GreyImage, segments?: object) {
  const folder = workspace();
  const images = image && [{ position: 15, file: 'thumbs.png', source: 'livescan', segments }];
  if (image) folder.write('case/thumbs.png', writePng(image));
  folder.write(
    'case/request.json',
    JSON.stringify({ ...request, fields: { ...request.fields, ...fields }, images }),
  );
  const result = await folder.run('build', 'case/request.json', '-o', 'out.nist', '--data-dir', 'new/data');
  const valueAt = (type: number, number: number) =>
    fieldOf(recordsOf(folder.packet('out.nist'), type)[0], number)?.value;
  return { ...folder, ...result, valueAt };
}

describe('build', () => {
  it('normalises values, reports each change, and prints the TCN', async () => {
    const { status, stdout, stderr, valueAt } = await build(example('ima.json'));
    expect(status).toBe(0);
    expect(valueAt(2, 806)).toEqual([['COTE-LEBOEUF', 'ELOISE', '', '', '']]);
    expect(stderr).toContain('“Côté-Lebœuf” becomes “COTE-LEBOEUF”');
    expect(stderr).toContain('“1985-07-23” becomes “19850723”');
    expect(stdout).toBe('out.nist: IMA, TCN 0612345000001\n');
  });

  it('reports every error, and takes no number and writes nothing', async () => {
    const { status, stderr, list } = await build(example('ima.json'), {
      SEX: 'Q',
      DOB: '1985-02-30',
      NAMES: 'A',
    });
    expect(status).toBe(1);
    for (const place of ['2.807', '2.8022', 'NAMES'])
      expect(stderr).toContain(`case/request.json: error: ${place}`);
    expect(list()).toEqual(['case']);
  });

  it('uses a given TCN, and validates it', async () => {
    const given = await build(example('imp.json'), { TCN: '0612345000777', PRY: 1 });
    expect([given.valueAt(1, 9), given.valueAt(1, 6)]).toEqual([[['0612345000777']], [['1']]]);
    expect((await build(example('imp.json'), { TCN: '0399999000777' })).stderr).toContain('error: 1.009');
  });

  it('gives concurrent runs on a new folder different numbers', async () => {
    const { runProcess, packet } = workspace();
    const outputs = ['a', 'b', 'c', 'd'];
    await Promise.all(outputs.map((output) => runProcess('build', examplePath('imp.json'), '-o', output)));
    const numbers = outputs.map((output) => textAt(packet(output), '1.009'));
    expect(new Set(numbers)).toEqual(new Set([1, 2, 3, 4].map((sequence) => `061234500000${sequence}`)));
  });

  it('never overwrites its request', async () => {
    const { run, write, read } = workspace();
    const request = JSON.stringify(example('imp.json'));
    write('a.json', request);
    expect((await run('build', 'a.json', '-o', './a.json')).status).toBe(2);
    expect(read('a.json').toString()).toBe(request);
  });

  it('enrols from an image beside the request, and derives the MI rows', async () => {
    const { run, valueAt } = await build(IMM, {}, thumbs().image);
    expect(valueAt(14, 21)!.map(([finger]) => finger)).toEqual(['06', '01']);
    expect(valueAt(2, 8084)!.slice(-2)).toEqual([
      ['13', 'MI', ''],
      ['14', 'MI', ''],
    ]);
    expect((await run('validate', 'out.nist')).status).toBe(0);
  });

  it('names a finger that is neither found nor declared missing', async () => {
    const { image, fingers } = rightThumbAlone();
    const { status, stderr } = await build(IMM, {}, image, fingers);
    expect(status).toBe(1);
    expect(stderr).toMatch(/error: .*Left thumb/);
  });

  it('leaves an absent finger without a box in a VER', async () => {
    const { status, valueAt } = await build(VER, {}, rightThumbAlone().image);
    expect(status).toBe(0);
    expect(valueAt(14, 21)).toHaveLength(1);
  });

  it('keeps given boxes and scores, and only warns of poor quality', async () => {
    const overNothing = { finger: 6, left: 0, right: 200, top: 0, bottom: 150 };
    const scored = { ...rightThumbAlone().fingers[0], nfiq: 3 };
    const { status, stderr, valueAt } = await build(IMM, {}, rightThumbAlone().image, [overNothing, scored]);
    expect(status).toBe(0);
    expect(stderr).toContain('warning: Left thumb (6): poor quality, NFIQ 5');
    expect(valueAt(14, 21)![0]).toEqual(['06', '0', '200', '0', '150']);
    expect(valueAt(14, 22)).toEqual([
      ['06', '5'],
      ['01', '3'],
    ]);
  });

  it('names an image that it cannot use', async () => {
    const { status, stderr, list } = await build(VER, {}, blankImage(800, 800));
    expect(status).toBe(1);
    expect(stderr).toMatch(/thumbs.png: error: The image is blank/);
    expect(list()).toEqual(['case']);
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(corpusNames('rcmp/requests'))('request %s builds into a valid packet', async (name) => {
    const { run } = workspace();
    expect((await run('build', corpusPath('rcmp/requests', name), '-o', 'out.nist')).status).toBe(0);
    expect((await run('validate', 'out.nist', '--json')).json()).toMatchObject([{ valid: true }]);
  });
});
