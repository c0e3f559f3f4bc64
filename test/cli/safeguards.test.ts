// What keeps a script from joining a person, a print, a number and a result wrongly.

import { describe, expect, it } from 'vitest';
import { blankImage } from '../../core/imaging/image.ts';
import { textAt } from '../../core/nist/transaction.ts';
import { writeTransaction } from '../../core/nist/write.ts';
import { seededRandom } from '../../core/random.ts';
import { writePng } from '../../services/imaging/formats/write-image.ts';
import { assembled, DCN, edited, flat, sound } from '../core/profiles/rcmp/packets.ts';
import { example, examplePath, workspace } from './efcd.ts';
import { thumbs } from './prints.ts';

function desk() {
  const folder = workspace();
  const build = (request: object, ...flags: string[]) => {
    folder.write('request.json', JSON.stringify(request));
    return folder.run('build', 'request.json', '-o', 'out.nist', ...flags);
  };
  return { ...folder, build, sent: (tag: string) => textAt(folder.packet('out.nist'), tag) };
}

const purge = (scope?: string, fields = {}) => ({
  type: 'IMP',
  scope,
  fields: { ...example('imp.json').fields, ...fields },
});

describe('a purge', () => {
  it('warns that a blank DCR takes the whole file, and says its scope everywhere', async () => {
    const { build, run } = desk();
    const { status, stdout, stderr } = await build(purge(undefined, { DCR: ' ' }));
    expect([status, stderr]).toEqual([0, expect.stringMatching(/warning: 2.851 .*whole file/)]);
    expect(stdout).toContain('whole file 400000000123');
    for (const command of ['validate', 'inspect']) {
      expect((await run(command, 'out.nist')).stdout).toContain('whole file 400000000123');
      expect((await run(command, 'out.nist', '--json')).json()).toMatchObject([{ scope: 'file' }]);
    }
  });

  it('builds without a word when its scope and its DCR agree', async () => {
    const { build } = desk();
    const { stderr, json } = await build(purge('Submission', { DCR: DCN }), '--strict', '--json');
    expect([stderr, json()]).toMatchObject(['', [{ scope: 'submission' }]]);
  });

  it.each([
    [purge('submission'), 'whole file would be purged'],
    [purge('file', { DCR: DCN }), 'only that one'],
    [purge('all'), 'scope'],
    [{ ...example('ima.json'), scope: 'file' }, 'only in a purge'],
  ])('is refused when they do not (%#)', async (request, cause) => {
    const { build, list } = desk();
    expect(await build(request)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(list()).toEqual(['request.json']);
  });
});

describe('control numbers', () => {
  it('are not used up by a refusal under --strict', async () => {
    const { build, list, sent } = desk();
    const refused = await build(purge(), '--strict', '--json');
    expect([refused.status, refused.json()]).toMatchObject([
      1,
      [{ error: { code: 'cli.build.has-warnings' } }],
    ]);
    expect(list()).toEqual(['request.json']);
    await build(purge('file'), '--strict');
    expect(sent('1.009')).toBe('0612345000001');
  });

  it('that a request gave are not issued, and draw a warning when given again', async () => {
    const { build, sent } = desk();
    const given = purge('file', { TCN: '0612345000001' });
    expect(await build(given)).toMatchObject({ status: 0, stderr: '' });
    expect((await build(purge('file'))).stderr).toContain('another packet, TCN 0612345000001');
    expect(sent('1.009')).toBe('0612345000002');
    expect(await build(given)).toMatchObject({ status: 0, stderr: expect.stringContaining('already used') });
    expect((await build(given, '--strict')).status).toBe(1);
  });

  it('that a request gave still build where they cannot be recorded', async () => {
    const { build, write } = desk();
    write('station/production/control-numbers/0612345/1.json', 'damaged');
    const { status, stderr } = await build(purge('file', { TCN: '0612345000001' }));
    expect([status, stderr]).toEqual([0, expect.stringContaining('could not be checked or recorded')]);
  });
});

describe('prints', () => {
  const capture = {
    OAI: 'ON12345',
    DAI: 'ON00001',
    LGF: 'E',
    IMA: ['A', 'B', '1'],
    NOTF: 'AB',
    FPCL: 'HULL',
  };
  const MFR = [2, 3, 4, 5, 7, 8, 9, 10].map((finger) => [finger, 'XX']);
  const person = { ...capture, NAME: 'ESSAI', SEX: 'U', DOB: '19800229', PCI: 608, NFT: 'AB', MFR };

  function withThumbs() {
    const folder = desk();
    folder.write('thumbs.png', writePng(thumbs().image));
    return folder;
  }

  it('that are in two flats draw a warning, as do boxes that were found in another image', async () => {
    const segments = { file: 'scans\\other.png', fingers: thumbs().fingers };
    const images = [
      { position: 13, file: 'thumbs.png' },
      { position: 15, file: 'thumbs.png', segments },
    ];
    const { status, stderr } = await withThumbs().build({
      type: 'VER',
      fields: { ...capture, AFN: ['04', '400000000123'] },
      images,
    });
    expect(status).toBe(0);
    expect(stderr).toMatch(/warning: .* thumb has the same print as Right /);
    expect(stderr).toContain('found in another image');
  });

  it('from a card need their date, and an earlier packet takes a DCN of its own day', async () => {
    const { build, sent } = withThumbs();
    const enrol = (dates: object) =>
      build({
        type: 'IMM',
        fields: { ...person, ...dates },
        images: [{ position: 15, file: 'thumbs.png', source: 'card' }],
      });
    expect((await enrol({})).stderr).toMatch(/warning: 2.8038 .*assumed/);
    const dated = await enrol({ DPR: '20240130', DAT: '20240201', GMT: '20240201170000Z' });
    expect([dated.status, dated.stderr]).toEqual([0, expect.not.stringContaining('2.8038')]);
    expect(sent('2.800')).toMatch(/^124032/);
  });

  it('that do not decode make a packet invalid', async () => {
    const { write, run } = desk();
    write('a.nist', writeTransaction(assembled('VER', {}, [flat(13)]).transaction));
    const { status, json } = await run('validate', 'a.nist', '--json');
    expect([status, json()[0].findings]).toMatchObject([1, [{ code: 'rules.undecodable', position: 13 }]]);
  });

  it('of NFIQ 5 draw a warning under Prüm, and code 501 once they are half of the request', async () => {
    const { build, write, run, packet } = desk();
    const smudge = blankImage(400, 500);
    const random = seededRandom(1);
    smudge.pixels.forEach(
      (_, at) => (smudge.pixels[at] = (at % 400 < 200 ? 40 : 220) + random.between(0, 6)),
    );
    write('smudge.png', writePng(smudge, 500));
    const search = (good: number[]) =>
      build({
        profile: 'pruem',
        type: 'CPS',
        fields: { DAI: 'DE/BKA', ORI: 'CA/EXAMPLE', CRN: 'CA/1' },
        images: [
          { position: 1, file: 'smudge.png' },
          ...good.map((position) => ({ position, file: examplePath('finger.wsq') })),
        ],
      });

    expect(await search([2])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/warning: 4.009 .*NFIQ 5/),
    });
    expect((await run('error-reply', 'out.nist', '-o', 'err.nist')).status).toBe(0);
    expect(textAt(packet('err.nist'), '2.074')).toMatch(/^501: IDC 1 FIELD 4.009 [A-Z ]+$/);
    await search([2, 3]);
    expect((await run('error-reply', 'out.nist', '-o', 'err.nist')).stderr).toContain('no errors');
  });
});

it('inspect lets a match lead, whatever the order of the searches', async () => {
  const { write, run } = desk();
  write(
    'sre.nist',
    writeTransaction(edited(sound('SRE'), { '2.8953': '04|N|400000000017;02|U;01|I|123456A' })),
  );
  expect((await run('inspect', 'sre.nist')).stdout.split('\n').slice(1, 4)).toEqual([
    'MATCH: Criminal 123456A',
    'Unsuitable: Refugee',
    'Negative: Temporary resident 400000000017',
  ]);
});
