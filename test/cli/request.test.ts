import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readRequest } from '../../cli/request/read-request.ts';
import { createTranslator } from '../../locales/index.ts';
import { errorOf, valueOf } from '../support/results.ts';
import { workspace } from './efcd.ts';

function read(content: string | Uint8Array) {
  const { write, path } = workspace();
  write('request.json', content);
  return readRequest(path('request.json'));
}

const withFields = (fields: string) => `{"type": "IMM", "fields": {${fields}}}`;
const withImages = (...images: object[]) => JSON.stringify({ type: 'VER', fields: {}, images });
const box = { finger: 1, left: 0, right: 9, top: 0, bottom: 9 };
const english = createTranslator('en');

describe('a request', () => {
  const name = ['D’Œuvré', 'Šárka'];
  const text = `\r\n${withFields(`"NAME": ${JSON.stringify(name)}`)}`;

  it.each([
    ...['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'].flatMap((encoding) => [
      { encoding, addBOM: true },
      { encoding, addBOM: false },
    ]),
    { encoding: 'windows-1252', addBOM: false },
  ])('reads the same in $encoding (mark: $addBOM)', async ({ encoding, addBOM }) => {
    expect(valueOf(await read(iconv.encode(text, encoding, { addBOM }))).fields).toEqual({ NAME: [name] });
  });

  it.each([
    ['"DCN": 12607406123450001109', [['12607406123450001109']]],
    ['"NAME": ["A", null, "C"]', [['A', '', 'C']]],
    ['"MFR": [9, "XX"]', [['9', 'XX']]],
    ['"MFR": [["09", "XX"], ["10"]]', [['09', 'XX'], ['10']]],
    ['"EYE": ["BLU", "BRO"]', [['BLU'], ['BRO']]],
    ['"SEX": null', [['']]],
  ])('reads %s', async (field, value) => {
    expect(Object.values(valueOf(await read(withFields(field))).fields)).toEqual([value]);
  });

  it('takes segments as a list or as the line that segment prints, and Windows paths', async () => {
    const line = { file: 'a.png', fingers: [box], warnings: [] };
    for (const segments of [line, line.fingers]) {
      const { images } = valueOf(await read(withImages({ position: '15', file: 'scans\\a.png', segments })));
      expect(images).toMatchObject([{ position: 15, source: 'livescan', segments: [box] }]);
      expect(images[0]!.file).toMatch(/efcd-cli-\w+.scans.a\.png$/);
    }
  });

  it.each([
    ['nothing', ' \n', 'empty'],
    ['a missing comma', '{\r\n  "type": "IMP"\r\n  "fields": {}\r\n}', 'line 3, column 3: a comma'],
    ['a trailing comma', '{"type": "IMP",\n}', 'line 2, column 1: a key'],
    ['a cut-off file', '{"type": "IMP", "fields": {', 'not closed'],
    ['a lone backslash', '{"file": "C:\\scans"}', 'lone backslash'],
    ['a repeated key', withFields('"SEX": "F", "SEX": "M"'), '“SEX” is given twice'],
    ['endless nesting', '['.repeat(100_000), 'nested deeper'],
    ['a list', '[]', 'not a request'],
    ['no type', '{"fields": {}}', '“type” is missing'],
    ['a reply’s type', '{"type": "SRE", "fields": {}}', 'IMM, VER, IMA, IMP'],
    ['an unknown key', '{"type": "IMP", "fields": {}, "image": []}', '“image” is not a key'],
    ['true for a value', withFields('"RET": true'), '“fields.RET” must be text'],
    ['a rolled finger', withImages({ position: 2, file: 'a' }), '“images[0].position” cannot be'],
    ['no file', withImages({ position: 13 }), '“images[0].file” is missing'],
    [
      'one position twice',
      withImages({ position: 13, file: 'a' }, { position: 13, file: 'b' }),
      '“images[1].position” is the same',
    ],
    [
      'one finger twice',
      withImages({ position: 15, file: 'a', segments: [box, box] }),
      'segments[1].finger” is the same',
    ],
    ['a finger of another flat', withImages({ position: 13, file: 'a', segments: [box] }), '2, 3, 4, 5'],
    [
      'half a pixel',
      withImages({ position: 15, file: 'a', segments: [{ ...box, top: 0.5 }] }),
      'whole number',
    ],
    ['Windows-1251', iconv.encode(`\n${withFields('"NAME": "Иванова"')}`, 'windows-1251'), 'Line 2'],
    ['mixed encodings', Buffer.concat([Buffer.from('["Côté", "'), Buffer.from('é"]', 'latin1')]), 'Line 1'],
    ['an oversize file', ' '.repeat(1_000_001), 'limit of 1 MB'],
  ])('is refused for %s', async (_, content, cause) => {
    const messages = errorOf(await read(content)).map(({ code, params }) => english.t(code, { ...params }));
    expect(messages).toEqual([expect.stringContaining(cause)]);
  });
});
