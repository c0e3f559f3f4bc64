import { describe, expect, it, vi } from 'vitest';
import { blankImage } from '../../../core/imaging/image.ts';
import { isPracticeImage } from '../../../core/imaging/practice-mark.ts';
import { fail, ok } from '../../../core/result.ts';
import type { Scanner } from '../../../electron/devices/scanner.ts';
import { inProcessImaging } from '../../../services/imaging/service.ts';
import { pressFinger } from '../../core/imaging/synthetic/press-finger.ts';
import { growFinger, synthesiseFlat } from '../../support/flats.ts';
import { errorOf, valueOf } from '../../support/results.ts';
import { administrator, draftOf } from '../station/harness.ts';
import { eventually, rig, scriptedScanner } from './rig.ts';

vi.setConfig({ testTimeout: 60_000 });

const masters = [growFinger(7, 6), growFinger(7, 1)];
const empty = { image: blankImage(1600, 1500), ppi: 500 };
const thumbs = { image: synthesiseFlat({ person: 7, position: 15 }).image, ppi: 500 };
const singleFinger = { id: 'reader', kind: 'ef01', takes: 'fingers' } as const;

describe('the practice scanner', () => {
  it('captures one good flat after another unasked, marked as practice', async () => {
    const { host, caseId, begin } = await rig();
    const right = begin({ position: 13 });
    expect((await right.coached('place-13')).boxes).toEqual([]);
    const flat = valueOf(await right.flat);
    expect(flat.boxes.map(({ finger }) => finger)).toEqual([2, 3, 4, 5]);
    expect(flat.equipment?.model).toBe('SIMULATION');
    expect(isPracticeImage(valueOf(await host.readImage({ caseId, imageId: flat.imageId })).wsq)).toBe(true);
    expect(valueOf(await host.nextPreview(right.handle))).toBeNull();
    expect(valueOf(await begin({ missing: [6] }).flat).boxes).toMatchObject([{ finger: 1 }]);
  });

  it('leaves a poor hand for the officer to take', async () => {
    const { host, begin } = await rig();
    const { coached, handle, flat } = begin({ practice: { person: 1, act: 'wet' } });
    expect((await coached('take-anyway')).coaching.params).toMatchObject({
      advice: 'coaching.press-lighter',
    });
    await host.triggerCapture(handle);
    expect(valueOf(await flat).position).toBe(15);
  });
});

describe('a four-finger scanner', () => {
  it('gives a production flat, with equipment that fits 2.8067', async () => {
    const { host, caseId, begin } = await rig({ plugged: [scriptedScanner(thumbs)], mode: 'production' });
    const { equipment, imageId } = valueOf(await begin().flat);
    expect(equipment).toEqual({ make: 'SOCIETE D APPAREILS BIOME', model: 'KOJAK', serialNumber: 'UNKNOWN' });
    expect(isPracticeImage(valueOf(await host.readImage({ caseId, imageId })).wsq)).toBe(false);
  });

  it('waits for the hand of the last capture to be lifted', async () => {
    const scanner = scriptedScanner(thumbs);
    const { begin } = await rig({ plugged: [scanner] });
    valueOf(await begin().flat);
    const { coached, flat } = begin();
    await coached('lift');
    scanner.platen = empty;
    await coached('place-15');
    scanner.platen = thumbs;
    expect(valueOf(await flat).boxes).toHaveLength(2);
  });

  it('waits for the trigger without auto-capture, and holds up no save', async () => {
    const { host, caseId, begin } = await rig({ plugged: [scriptedScanner(thumbs)] });
    const { coached, handle, flat } = begin({ auto: false });
    expect((await coached('ready')).boxes).toHaveLength(2);
    valueOf(await host.saveDraft({ caseId, draft: draftOf('EXEMPLE') }));
    await host.cancelCapture({ captureId: 'an earlier one' });
    await host.triggerCapture(handle);
    expect(valueOf(await flat).boxes).toHaveLength(2);
  });

  it('goes on showing frames while one is being judged, and queues none', async () => {
    const judgePreview = vi.fn<() => Promise<never>>(() => new Promise(() => {}));
    const scanner = scriptedScanner(empty);
    const { begin } = await rig({ plugged: [scanner], imaging: { ...inProcessImaging, judgePreview } });
    const { coached } = begin();
    for (let grey = 254; grey > 249; grey--) {
      await coached('place-15');
      scanner.platen = { image: blankImage(1600, 1500, grey), ppi: 500 };
    }
    expect(judgePreview).toHaveBeenCalledOnce();
  });

  it('judges a still picture once, and shows it again only with news', async () => {
    const judgePreview = vi.fn<typeof inProcessImaging.judgePreview>(inProcessImaging.judgePreview);
    const scanner = scriptedScanner(thumbs);
    const { begin, host } = await rig({ plugged: [scanner], imaging: { ...inProcessImaging, judgePreview } });
    const { coached, handle } = begin({ auto: false });
    await coached('ready');
    scanner.platen = structuredClone(thumbs);
    const next = host.nextPreview(handle);
    setTimeout(() => void host.cancelCapture(handle), 200);
    expect(valueOf(await next)).toBeNull();
    expect(judgePreview).toHaveBeenCalledOnce();
  });
});

describe('the next capture works after', () => {
  type Rig = Awaited<ReturnType<typeof rig>>;
  const endings: Record<string, [string, (rig: Rig, handle: { captureId: string }) => unknown]> = {
    'a cancel': ['device.cancelled', ({ host }, handle) => host.cancelCapture(handle)],
    'another capture': ['device.cancelled', ({ begin }) => void begin()],
    'a trigger on an empty platen': [
      'device.nothing-on-platen',
      ({ host }, handle) => host.triggerCapture(handle),
    ],
    'signing out': ['device.cancelled', ({ host }) => host.signOut()],
  };

  it.each(Object.entries(endings))('%s', async (_name, [code, end]) => {
    const scanner = scriptedScanner(empty);
    const station = await rig({ plugged: [scanner] });
    const first = station.begin();
    await first.coached('place-15');
    await end(station, first.handle);
    expect(errorOf(await first.flat).code).toBe(code);

    await station.host.signIn(administrator);
    const next = station.begin();
    await next.coached('place-15');
    scanner.platen = thumbs;
    await station.host.triggerCapture(next.handle);
    expect(valueOf(await next.flat).boxes).toHaveLength(2);
  });

  it('a pulled cable', async () => {
    const scanner = scriptedScanner(thumbs);
    scanner.acquire.mockResolvedValueOnce(fail('device.disconnected'));
    const { begin } = await rig({ plugged: [scanner] });
    expect(errorOf(await begin().flat).code).toBe('device.disconnected');
    expect(valueOf(await begin().flat).boxes).toHaveLength(2);
  });
});

it('gives up when nobody comes, and frees the scanner', async () => {
  const { host, begin } = await rig({ plugged: [scriptedScanner(empty)], timeLimitMs: 30 });
  expect(errorOf(await begin().flat).code).toBe('device.timed-out');
  expect(valueOf(await host.listDevices()).scanners[0]?.state).toBe('ready');
});

it('takes a flat finger by finger from a single-finger reader', async () => {
  const reader = scriptedScanner(empty, singleFinger);
  const { host, caseId, begin } = await rig({ plugged: [reader] });
  for (const master of masters)
    reader.acquire.mockResolvedValueOnce(ok({ image: pressFinger(master).image, ppi: 500 }));
  const { coached, flat } = begin();
  expect((await coached('next-finger')).awaiting).toBe(1);
  const { boxes, doubts, imageId } = valueOf(await flat);
  expect(reader.acquire.mock.calls.map(([{ fingers }]) => fingers)).toEqual([[6], [1]]);
  expect(boxes.map(({ finger }) => finger)).toEqual([6, 1]);
  expect(doubts).toEqual([]);
  expect(isPracticeImage(valueOf(await host.readImage({ caseId, imageId })).wsq)).toBe(true);
});

it('doubts a flat for which a single-finger reader was given one finger twice', async () => {
  const reader = scriptedScanner(empty, singleFinger);
  const { begin } = await rig({ plugged: [reader] });
  reader.acquire.mockResolvedValue(ok({ image: pressFinger(masters[0]!).image, ppi: 500 }));
  expect(valueOf(await begin().flat).doubts).toEqual([
    { code: 'device.taken-twice', params: { finger: 1, other: 6 } },
  ]);
});

describe('the hub', () => {
  it('puts real scanners first, and refuses the others in production', async () => {
    const plugged = [scriptedScanner(empty, singleFinger), scriptedScanner(empty)];
    const { host, begin } = await rig({ plugged, mode: 'production' });
    expect(valueOf(await host.listDevices()).scanners.map(({ id, refusal }) => [id, refusal?.code])).toEqual([
      ['scripted', undefined],
      ['reader', 'device.reader-refused'],
      ['practice', 'device.practice-refused'],
    ]);
    expect(errorOf(await begin({ scannerId: 'reader' }).flat).code).toBe('device.reader-refused');
    expect(errorOf(await begin({ scannerId: 'practice' }).flat).code).toBe('device.practice-refused');
    expect(errorOf(await begin({ scannerId: 'gone' }).flat).code).toBe('device.disconnected');
  });

  it('tells of a scanner that is plugged in', async () => {
    const plugged: Scanner[] = [];
    const { events } = await rig({ plugged });
    plugged.push(scriptedScanner(empty));
    const report = { scanners: [{ id: 'scripted' }, { id: 'practice' }] };
    await eventually(() => expect(events).toMatchObject([{ kind: 'devices-changed', report }]));
  });

  it('passes on pedals and text only while someone is signed in', async () => {
    const { host, events, accessories } = await rig();
    accessories.onPedal('capture');
    accessories.onText('heard');
    await host.signOut();
    accessories.onPedal('accept');
    accessories.onText('unheard');
    expect(events).toEqual([
      { kind: 'pedal', action: 'capture' },
      { kind: 'text-read', text: 'heard' },
    ]);
  });
});
