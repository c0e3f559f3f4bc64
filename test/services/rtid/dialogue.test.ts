import { describe, expect, it } from 'vitest';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { writeTransaction } from '../../../core/nist/write.ts';
import { fail, ok } from '../../../core/result.ts';
import { NO_UPDATES } from '../../../core/rules/tables/editions.ts';
import { requireAddon } from '../../../native/addon.ts';
import { inProcessImaging, type ImagingService } from '../../../services/imaging/service.ts';
import { simulatedTransport } from '../../../services/rtid/transport.ts';
import { edited, flat, IID, sound } from '../../core/profiles/rcmp/packets.ts';
import { filesIn } from '../../support/scratch.ts';
import { dcnOf, simulator } from './harness.ts';

const templateAt = (x: number) =>
  requireAddon().packTemplate(
    Array.from({ length: 20 }, () => ({ x, y: 0, angle: 0 })),
    { columns: 0, rows: 0, steps: new Int8Array() },
  );

/** Tells people apart by the top of their boxes. */
const imaging: ImagingService = {
  ...inProcessImaging,
  takeTemplates: async ({ boxes }) =>
    ok(boxes.map(({ finger, top }) => ({ finger, template: templateAt(top) }))),
  compareHands: async ({ probe, known }) =>
    ok(Buffer.compare(probe[0]!.template, known[0]!.template) === 0 ? 'I' : 'N'),
};

const hands = (person: number, poor: number[] = []) =>
  ([13, 14, 15] as FlatPosition[]).map((position) => ({
    ...flat(position),
    boxes: flat(position).boxes.map((box) => ({
      ...box,
      top: person,
      nfiq: poor.includes(box.finger) ? 4 : 3,
    })),
  }));

describe('a file', () => {
  it('is opened, found again, amended and purged one submission at a time', async () => {
    const { submit, folder } = simulator(imaging);
    const first = await submit('IMM', { DPR: '20240229' }, hands(1));
    const IID = first.fileNumber;
    expect([first.types, first.searches[2]![1], first.text('2.8971')]).toEqual(['ACKT SRE', 'N', '20390228']);
    expect((await submit('IMM', {}, hands(2))).fileNumber).not.toBe(IID);

    expect((await submit('IMA', { IID, DCR: dcnOf(1), NAME: 'SAMPLE|EVE' })).types).toBe('ACKT IMAR');
    await submit('IMA', { IID, AMR: '02', RDA: '20900101', DCR: '', NAME: '', SEX: '', DOB: '' });
    const again = await submit('IMM', {}, hands(1));
    expect(again.searches[2]!.slice(0, 5)).toEqual(['04', 'I', IID, 'SAMPLE', 'EVE']);
    expect(again.text('2.8971')).toBe('20900101');
    expect([...filesIn(folder).values()].some((bytes) => bytes.includes('SAMPLE'))).toBe(false);

    const verify = async (person: number) =>
      (await submit('VER', { AFN: `04|${IID}` }, hands(person))).text('2.8955');
    expect((await submit('IMP', { IID, DCR: dcnOf(2) })).codes).toEqual(['31']);
    expect((await submit('IMP', { IID, DCR: dcnOf(1) })).types).toBe('ACKT IMPR');
    expect([await verify(1), await verify(2)]).toEqual(['I', 'N']);
    await submit('IMP', { IID, DCR: dcnOf(5) });
    expect(await verify(1)).toBe('X');
    expect([...filesIn(folder).keys()]).toEqual([`rtid/prints/${dcnOf(2)}`, 'rtid/state']);
  });

  it('is described in the language that each enrolment asks for', async () => {
    const { submit } = simulator(imaging);
    const narrative = async (LGF: string) => (await submit('IMM', { LGF }, hands(1))).text('2.827');
    expect(await narrative('F')).toMatch(/^Resultat simule\. Aucun dossier/);
    expect(await narrative('E')).toMatch(/^Simulated result\. The prints were identified/);
  });

  it('is purged whole when no submission is named, and its number is not given again', async () => {
    const { submit } = simulator(imaging);
    const { fileNumber } = await submit('IMM');
    await submit('IMM');
    expect((await submit('IMP', { IID: fileNumber })).types).toBe('ACKT IMPR');
    expect((await submit('IMA', { IID: fileNumber })).codes).toEqual(['30']);
    expect((await submit('IMM')).fileNumber).not.toBe(fileNumber);
  });

  it('can be seeded, and is forgotten at a reset', async () => {
    const { submit, controls } = simulator(imaging);
    const { fileNumber, dcn } = await controls.seedFile({ fields: { NAME: [['Côté']] }, flats: hands(1) });
    expect((await submit('IMM', {}, hands(1))).searches[2]!.slice(1, 4)).toEqual(['I', fileNumber, 'COTE']);
    expect((await submit('IMA', { IID: fileNumber, DCR: dcn })).types).toBe('ACKT IMAR');
    await controls.reset();
    expect((await submit('IMP', { IID: fileNumber })).codes).toEqual(['30']);
  });
});

describe('rejections', () => {
  it('name each poor finger with no override, and leave the DCN free for a resubmission', async () => {
    const { submit } = simulator(imaging);
    const DCN = dcnOf(50);
    const { types, messages } = await submit('IMM', { DCN, FQO: '03|02' }, hands(1, [2, 3, 7]));
    expect(types).toBe('ERRT');
    expect(messages).toEqual([
      expect.stringMatching(/^14\.022 FGP=02 Right index/),
      expect.stringMatching(/^14\.022 FGP=07 Left index/),
    ]);
    expect((await submit('IMM', { DCN, FQO: '13|02' }, hands(1, [2, 3]))).types).toBe('ACKT SRE');
    expect((await submit('IMM', { DCN })).codes).toEqual(['21']);
    expect((await submit('IMM', { TCN: '0612345000001' })).codes).toEqual(['20']);
  });

  it('list every error in an ERRT and the first in an ERRV, in the language asked for', async () => {
    const { submit } = simulator(imaging);
    const { messages } = await submit('IMM', { SEX: 'Q', DOB: '20250101', LGF: 'F' });
    expect(messages.map((message) => message!.split(' ')[0])).toEqual(['2.807', '2.8022']);
    expect(messages[1]).toMatch(/^[ -~]* ans\b[ -~]*$/);
    expect(await submit('VER', { AFN: 'X|Y', FPCL: '', OAI: 'NOWHERE' })).toMatchObject({
      types: 'ERRV',
      codes: ['10'],
    });
  });

  it('blame an image that cannot be decoded, but not a worker that fails', async () => {
    expect((await simulator().submit('IMM')).codes).toEqual(['40', '40', '40']);
    const { send } = simulator({ ...imaging, takeTemplates: async () => fail('image.timed-out') });
    expect(await send(writeTransaction(sound('IMM')))).toEqual({
      kind: 'not-sent',
      problem: { code: 'image.timed-out' },
    });
  });

  it.each([
    ['rtid.not-a-submission', sound('ACKT')],
    ['rtid.no-tcn', edited(sound('IMP'), { '1.009': '12' })],
  ])('give way to %s where no reply is possible', async (code, packet) => {
    expect(await simulator(imaging).send(writeTransaction(packet))).toEqual({
      kind: 'refused',
      problem: { code },
    });
  });
});

describe('a trainer', () => {
  it.each([
    ['srv-match', 'I'],
    ['srv-non-match', 'N'],
    ['srv-unable', 'U'],
    ['srv-not-found', 'X'],
  ] as const)('forces %s, which waits for a verification', async (forced, result) => {
    const { submit, controls } = simulator(imaging);
    await controls.forceNext(forced);
    const { fileNumber } = await submit('IMM');
    expect(await controls.read()).toEqual({ forced, isDown: false });
    expect((await submit('VER', { AFN: `04|${result === 'I' ? IID : fileNumber}` })).text('2.8955')).toBe(
      result,
    );
    expect(await controls.read()).toEqual({ isDown: false });
  });

  it.each([
    ['errv', 'VER', 'ERRV IMG71'],
    ['errt-quality', 'IMM', 'ERRT IMG71'],
    ['errt-field', 'IMP', 'ERRT 10'],
    ['errt-duplicate-dcn', 'IMM', 'ERRT 21'],
    ['sre-criminal', 'IMM', 'ACKT SRE 01I 02N 04N'],
    ['sre-refugee', 'IMM', 'ACKT SRE 01N 02I 04N'],
    ['sre-unsuitable', 'IMM', 'ACKT SRE 04U'],
    ['silence', 'IMM', ''],
  ] as const)('forces %s', async (forced, type, expected) => {
    const { submit, controls } = simulator(imaging);
    await controls.forceNext(forced);
    const { types, codes, searches } = await submit(type);
    expect([types, ...codes, ...searches.map(([file, result]) => `${file}${result}`)].join(' ')).toBe(
      expected,
    );
    expect(await controls.read()).toEqual({ isDown: false });
  });

  it('causes an outage that loses nothing, as a failure to store a reply does not', async () => {
    const { send, collect, controls, vault } = simulator(imaging);
    await send(writeTransaction(sound('IMM')));
    await controls.setOutage(true);
    expect(await send(writeTransaction(sound('IMP')))).toMatchObject({ kind: 'not-sent' });
    await expect(collect()).rejects.toThrow('rtid.outage');
    await controls.setOutage(false);
    expect(
      (await simulatedTransport(vault, () => NO_UPDATES).collect(() => Promise.reject(new Error('full')))).ok,
    ).toBe(false);
    expect([(await collect()).length, (await collect()).length]).toEqual([2, 0]);
  });
});
