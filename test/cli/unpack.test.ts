import { symlinkSync } from 'node:fs';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { checkShape, readJson } from '../../cli/json/read-json.ts';
import { fromFiles } from '../../cli/unpacked/from-files.ts';
import { manifestSchema } from '../../cli/unpacked/manifest.ts';
import { toFiles } from '../../cli/unpacked/to-files.ts';
import { readTransaction } from '../../core/nist/read.ts';
import { writeEdited } from '../../core/nist/write-edited.ts';
import { bytesOf, header, latin1Of, tagged, withType2 } from '../core/nist/files.ts';
import { corpusBytes, corpusNames, hasCorpus } from '../support/corpus.ts';
import { valueOf } from '../support/results.ts';
import { workspace } from './efcd.ts';

const TYPE_4 = '\0\0\0\x16\x01\0\x02\xff\xff\xff\xff\xff\0\0\x02\0\x02\0\xff\xd8\xff\xe0';
const photo = (data: string) => tagged('10.001', ['10.002:02', `10.999:${data}`]);
const TEXT = tagged('2.001', ['2.002:00', '2.18:A|B;C']);
const PACKET = header('1|3;2|00;4|01;10|02') + TEXT + TYPE_4 + photo('\x89PNG\x1d\x1c');

/** The commands' own steps, without the cost of starting them. */
async function roundTrip(bytes: Uint8Array) {
  const { write, path } = workspace();
  for (const [name, content] of toFiles(valueOf(readTransaction(bytes)), '')) write(name, content);
  const manifest = valueOf(checkShape(valueOf(await readJson(path('packet.json'))), manifestSchema, ''));
  return latin1Of(valueOf(writeEdited(valueOf(await fromFiles(manifest, path('.'))).transaction)));
}

async function unpacked(file = PACKET) {
  const folder = workspace();
  folder.write('in.nist', bytesOf(file));
  expect((await folder.run('unpack', 'in.nist', 'out')).status).toBe(0);
  const json = () => JSON.parse(original);
  const original = folder.read('out/packet.json').toString();
  const pack = (manifest: object, encoding = 'utf-8') => {
    folder.write('out/packet.json', iconv.encode(JSON.stringify(manifest), encoding, { addBOM: true }));
    return folder.run('pack', 'out', '-o', 'new.nist');
  };
  return { ...folder, json, pack };
}

describe('an unedited packet', () => {
  const wide = tagged('1.001', ['1.002:0500', '1.003:1|1;2|00', '1.015:002|UTF-16']);
  it.each(
    Object.entries({
      'binary and image records': PACKET,
      'short and long tags': tagged('1.01', ['1.2:0300', '1.000000003:1|0'], 6),
      'empty items': withType2('2.003:', '2.004:|', '2.005:;', '2.006:A;|'),
      'UTF-8 with marks': withType2('2.003:\xef\xbb\xbf\xe8\xa3\x98\xef\xbf\xbd\xf0\x9f\x98\x80\r\n'),
      'Latin-1 and switched sets': withType2('2.003:C\xd4T\xc9\x80', '2.004:\x02002=iNg=\x03'),
      'UTF-16 that holds separators':
        wide + tagged('2.001', ['2.002:00', '2.003:\x1c A\0\x1d ', '2.004:B\0']),
      'binary data in a text type': withType2('2.999:\xff\x1d\x1c\0'),
      'an unknown type with no data': header('1|1;57|01') + tagged('57.001', ['57.002:01', '57.999:']),
      'repeated and foreign tags': withType2('2.900:A', '2.900:C', '3.004:D', '2.001:5'),
      'trailing bytes': `${withType2()}\r\n\0`,
    }),
  )('comes back with %s', async (_, file) => {
    expect(await roundTrip(bytesOf(file))).toBe(file);
  });

  it('keeps even a wrong 1.003, however its JSON was saved', async () => {
    const file = header('1|7') + tagged('2.001', ['2.002:00', '2.003:\xc3\x89']);
    const { json, pack, read } = await unpacked(file);
    expect((await pack(json(), 'utf-16le')).status).toBe(0);
    expect(latin1Of(read('new.nist'))).toBe(file);
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  it.each(corpusNames('packets'))('%s comes back byte for byte', async (name) => {
    const bytes = corpusBytes('packets', name);
    expect((await roundTrip(bytes)) === latin1Of(bytes)).toBe(true);
  });
});

describe('an unpacked folder', () => {
  it('names images by what they are, and packs edits with true lengths and contents', async () => {
    const { json, pack, read, list, write, run } = await unpacked();
    expect(list('out')).toEqual(['packet.json', 'record-03-type-4.raw', 'record-04-type-10.png']);
    const edited = json();
    edited.records.splice(2, 1);
    edited.records[1].fields[2].value = 'CÔTÉ';
    write('out/record-04-type-10.png', 'another image');
    expect((await pack(edited, 'windows-1252')).status).toBe(0);
    const text = tagged('2.001', ['2.002:00', '2.18:C\xc3\x94T\xc3\x89']);
    expect(latin1Of(read('new.nist'))).toBe(header('1|2;2|00;10|02') + text + photo('another image'));

    expect(await run('unpack', 'in.nist', 'out')).toMatchObject({ status: 2 });
    expect(read('out/record-04-type-10.png').toString()).toBe('another image');
  });

  it('cannot name a file outside itself', async () => {
    const { json, pack, path, list } = await unpacked();
    symlinkSync(path('.'), path('out/link'), 'junction');
    for (const trailing of ['../in.nist', '..\\in.nist', path('in.nist'), 'link/in.nist']) {
      const { status, stderr } = await pack({ ...json(), trailing });
      expect([status, stderr]).toEqual([1, expect.stringContaining('not a file inside the folder')]);
    }
    expect(list()).not.toContain('new.nist');
  });

  it('is refused with the place of its fault', async () => {
    const { json, pack } = await unpacked();
    for (const [record, field, change, place] of [
      [1, 2, { value: 'A\x1dB' }, 'Record 2, field 2.018'],
      [1, 2, { tag: '18' }, 'records[1].fields[2].tag'],
      [2, 5, { value: 65536 }, 'Record 3, field 4.006'],
      [3, 2, { tag: '10.020' }, 'Record 4'],
    ] as const) {
      const edited = json();
      Object.assign(edited.records[record].fields[field], change);
      const { status, stderr } = await pack(edited);
      expect([status, stderr]).toEqual([1, expect.stringContaining(place)]);
    }
  });
});
