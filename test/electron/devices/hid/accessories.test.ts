import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createAccessories } from '../../../../electron/devices/hid/accessories.ts';
import { nodeHid, type HidBackend, type HidDevice } from '../../../../electron/devices/hid/backend.ts';
import { wordsIn } from '../../../support/messages.ts';
import { errorOf, valueOf } from '../../../support/results.ts';

const PEDAL = { vendorId: 0x05f3, productId: 0x00ff, path: 'pedal', product: 'VEC USB Footpedal' };
const READER = { vendorId: 0x0db5, productId: 0x0127, path: 'reader', usagePage: 0x8c, usage: 2 };
const KEYBOARD = { vendorId: 1, productId: 2, path: 'keyboard', usagePage: 1, usage: 6 };

async function desk(...devices: HidDevice[]) {
  const heard: string[] = [];
  const opened = new Map<string, EventEmitter>();
  const close = vi.fn<() => Promise<void>>(async () => {});
  const backend = {
    list: vi.fn<() => Promise<HidDevice[]>>(async () => devices),
    open: vi.fn<HidBackend['open']>(async (path: string) => {
      const connection = Object.assign(new EventEmitter(), { close });
      opened.set(path, connection);
      return connection;
    }),
  };
  const hear = (what: string) => void heard.push(what);
  const accessories = createAccessories({ onPedal: hear, onText: hear, backend });
  const found = valueOf(await accessories.discover());
  const send = (path: string, ...reports: number[][]) =>
    reports.forEach((report) => opened.get(path)!.emit('data', Buffer.from(report)));
  return { accessories, backend, close, devices, found, heard, opened, send };
}

const padded = (text: string, length: number) => [...Buffer.from(text.padEnd(length, '\0'))];
const accessIs = (text: string, more = 0) => [
  2,
  text.length,
  0x5d,
  0x51,
  0x30,
  ...padded(text, 56),
  0x73,
  0,
  more,
];
const microscan = (text: string) => [1, text.length, ...padded(text, 62)];

describe('a foot pedal', () => {
  it.each([
    ['acts as each pedal goes down', [1, 0, 2, 0, 4, 0], ['retake', 'capture', 'accept']],
    ['acts once for a pedal that is held', [2, 2, 6, 2, 0, 2], ['capture', 'accept', 'capture']],
    ['ignores a foot that lands on several', [7, 3, 0], []],
  ])('%s', async (_, masks, actions) => {
    const { send, heard } = await desk(PEDAL);
    send('pedal', ...masks.map((mask) => [mask, 0]));
    expect(heard).toEqual(actions);
  });
});

describe('a HID POS reader', () => {
  const FULL = 'A'.repeat(56);
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it.each([
    ['joins the vendor’s 60-byte example', [accessIs(FULL, 1), accessIs('WXYZ')], [`${FULL}WXYZ`]],
    ['joins Microscan reports', [microscan('B'.repeat(62)), microscan('C')], [`${'B'.repeat(62)}C`]],
    ['ends a Microscan text that fills its report', [microscan('B'.repeat(62))], ['B'.repeat(62)]],
    ['drops a text whose continuation is lost', [accessIs(FULL, 1)], []],
    ['drops a text with an impossible length', [accessIs(FULL, 1).with(1, 57), accessIs('END')], []],
    ['drops a text with a short report', [accessIs(FULL, 1).slice(0, 62), accessIs('END')], []],
    ['drops an endless text', [...Array.from({ length: 80 }, () => accessIs(FULL, 1)), accessIs('END')], []],
    ['passes over other reports', [accessIs(FULL, 1), [4, 1], [], accessIs('Z')], [`${FULL}Z`]],
  ])('%s, and reads the next', async (_, reports, texts) => {
    const { send, heard } = await desk(READER);
    send('reader', ...reports);
    vi.advanceTimersByTime(1000);
    send('reader', accessIs('NEXT'));
    expect(heard).toEqual([...texts, 'NEXT']);
  });
});

describe('discovery', () => {
  it('opens each accessory once, and never a keyboard', async () => {
    const { accessories, backend, found } = await desk(PEDAL, PEDAL, KEYBOARD, READER);
    await accessories.discover();
    expect(found).toEqual([
      { id: 'pedal', kind: 'pedal', name: 'VEC USB Footpedal' },
      { id: 'reader', kind: 'reader', name: 'USB 0db5:0127' },
    ]);
    expect(backend.open.mock.calls).toEqual([['pedal'], ['reader']]);
  });

  it('follows plugging and unplugging', async () => {
    const { accessories, devices, close, send, heard } = await desk(READER);
    devices[0] = PEDAL;
    expect(valueOf(await accessories.discover())).toMatchObject([{ kind: 'pedal' }]);
    send('reader', accessIs('GONE'));
    send('pedal', [2, 0]);
    expect(heard).toEqual(['capture']);
    expect(close).toHaveBeenCalledOnce();
  });

  it('reopens a device that failed between two looks', async () => {
    const { accessories, opened, close, send, heard } = await desk(PEDAL);
    send('pedal', [2, 0]);
    close.mockRejectedValueOnce(new Error('gone'));
    opened.get('pedal')!.emit('error', new Error('could not read from HID device'));
    await accessories.discover();
    send('pedal', [2, 0]);
    expect(heard).toEqual(['capture', 'capture']);
  });

  it.runIf(process.platform === 'linux')('asks for the udev rules, and recovers', async () => {
    const { accessories, backend, devices } = await desk();
    devices.push(PEDAL);
    backend.open.mockRejectedValueOnce(new Error('cannot open device with path pedal'));
    const { code, params } = valueOf(await accessories.discover())[0]!.problem!;
    for (const language of ['en', 'fr'] as const)
      expect(wordsIn(language)(code, params)).toMatch(/VEC.*udev/);
    expect(valueOf(await accessories.discover())[0]).not.toHaveProperty('problem');
  });

  it('says when HID is unavailable', async () => {
    const { accessories, backend } = await desk();
    backend.list.mockRejectedValueOnce(new Error('libudev.so.1'));
    expect(errorOf(await accessories.discover()).code).toBe('hid.unavailable');
  });

  it('leaves nothing open when closed during a look', async () => {
    const { accessories, backend, devices, close } = await desk();
    devices.push(PEDAL);
    await Promise.all([accessories.discover(), accessories.discover(), accessories.close()]);
    expect(valueOf(await accessories.discover())).toEqual([]);
    expect(backend.open).toHaveBeenCalledOnce();
    expect(close).toHaveBeenCalledOnce();
  });

  it('loads the real node-hid', async () => {
    expect(await nodeHid.list()).toBeInstanceOf(Array);
    await expect(nodeHid.open(`${import.meta.filename}.absent`)).rejects.toThrow(/cannot open device/);
  });
});
