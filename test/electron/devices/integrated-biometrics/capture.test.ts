import { describe, expect, it, vi } from 'vitest';
import { fail, ok } from '../../../../core/result.ts';
import { errorOf, valueOf } from '../../../support/results.ts';
import { canBuildFakeLibrary, type Script } from './fake-library.ts';
import { acquisition, attachedScanner, never, pattern } from './rig.ts';

const captured = ok({ image: pattern(), ppi: 500 });
const patiently = { timeout: 60_000 };

describe.skipIf(!canBuildFakeLibrary)('a capture', () => {
  it('shows previews until it is triggered, then gives what is on the platen', async () => {
    const { library, scanner, driver } = await attachedScanner();
    const wholePlaten = pattern(1600, 1500);
    const onPreview = vi.fn<() => void>();
    let pull = () => {};
    const trigger = new Promise<void>((resolve) => (pull = resolve));
    const outcome = scanner.acquire(acquisition({ onPreview, trigger }));
    await vi.waitUntil(() => onPreview.mock.calls.length >= 3, patiently);
    expect(valueOf(await driver.discover())).toHaveLength(1);
    expect(library.calls()).not.toContain('take');
    library.show(wholePlaten);
    pull();
    const { image } = valueOf(await outcome);
    expect([image.width, image.height, Buffer.compare(image.pixels, wholePlaten.pixels)]).toEqual([
      1600, 1500, 0,
    ]);
    expect(onPreview).toHaveBeenCalledWith(valueOf(captured));
    await driver.close();
    const begin = 'begin type=4 ppi=500 options=5';
    expect(library.calls()).toEqual(['open', begin, 'lights 80', 'take', 'lights 0', 'close']);
  });

  it.each<Script>([
    { bottomUp: true },
    { padding: 3 },
    { bottomUp: true, padding: 3 },
    { staleResult: true },
    { resultStatus: 303 },
    { 'status.SetLEDs': -207 },
  ])('gives the same image with %o', async (script) => {
    const { library, scanner } = await attachedScanner();
    library.script(script);
    expect(await scanner.acquire(acquisition())).toEqual(captured);
  });

  it('lights the hand and asks for the fingers that there are, opening the scanner once', async () => {
    const { library, scanner } = await attachedScanner();
    valueOf(await scanner.acquire(acquisition({ position: 14, fingers: [10, 8, 7] })));
    valueOf(await scanner.acquire(acquisition({ position: 15, fingers: [6, 1] })));
    valueOf(await scanner.acquire(acquisition({ position: 15, fingers: [1] })));
    library.script({ lacksType: 5 });
    valueOf(await scanner.acquire(acquisition({ position: 13, fingers: [2, 3, 4] })));
    expect(
      library
        .calls()
        .join()
        .match(/open|type=\d|lights \w0/g)
        ?.join(),
    ).toBe('open,type=5,lights 20,type=3,lights 40,type=2,lights 40,type=4,lights 80');
  });

  it('is cancelled in the library too, and the next follows at once', async () => {
    const { library, scanner, helpers } = await attachedScanner();
    const stop = new AbortController();
    const cancelled = acquisition({ trigger: never, signal: stop.signal, onPreview: () => stop.abort() });
    expect(await scanner.acquire(cancelled)).toEqual(fail('device.cancelled'));
    expect(await scanner.acquire(cancelled)).toEqual(fail('device.cancelled'));
    expect(await scanner.acquire(acquisition())).toEqual(captured);
    expect(library.calls().slice(3, 5)).toEqual(['lights 0', 'cancel']);
    expect(helpers.started).toBe(1);
  });

  it('is cancelled while the library hangs, and the next works', async () => {
    const { library, scanner } = await attachedScanner({ timeLimits: { callMs: 1500 } });
    library.script({ 'hang.BGetImageEx': true });
    const stop = new AbortController();
    const outcome = scanner.acquire(acquisition({ signal: stop.signal }));
    await vi.waitUntil(() => library.calls().includes('hang'), patiently);
    stop.abort();
    expect(await outcome).toEqual(fail('device.cancelled'));
    library.script({});
    expect(await scanner.acquire(acquisition())).toEqual(captured);
  });

  it('ends when the cable is pulled, and works when it is back', async () => {
    const { library, scanner, driver } = await attachedScanner();
    const onPreview = () => library.script({ unplugged: true });
    expect(await scanner.acquire(acquisition({ trigger: never, onPreview }))).toEqual(
      fail('device.disconnected'),
    );
    expect(await driver.discover()).toEqual(ok([]));
    expect(await scanner.acquire(acquisition())).toEqual(fail('device.disconnected'));
    library.script({ plugging: 1 });
    expect(valueOf(await driver.discover())[0]!.info).toEqual({ ...scanner.info, checksSpoofs: true });
    expect(await scanner.acquire(acquisition())).toEqual(captured);
    // Out and in again between captures, unseen.
    library.script({ plugging: 2 });
    expect(await scanner.acquire(acquisition())).toEqual(captured);
  });

  it.each<[Script, string]>([
    [{ 'crash.OpenDevice': true }, 'ib.crashed'],
    [{ 'crash.TakeResultImageManually': true }, 'ib.crashed'],
    [{ 'hang.BGetImageEx': true }, 'device.silent'],
    [{ 'status.BGetImageEx': 300 }, 'device.silent'],
    [{ ignoresTrigger: true }, 'device.silent'],
    [{ 'status.OpenDevice': -203 }, 'ib.in-use'],
    [{ 'status.OpenDevice': -220 }, 'ib.locked'],
    [{ 'status.BGetImageEx': -101 }, 'device.disconnected'],
    [{ resultStatus: -306 }, 'ib.failed'],
    [{ resultStatus: 603 }, 'ib.spoof'],
    [{ artificialFinger: 4 }, 'ib.spoof'],
    [{ lacksType: 4 }, 'ib.too-small'],
    [{ format: 1 }, 'ib.bad-image'],
  ])('fails with %o as %s, and the next works', async (script, code) => {
    const { library, scanner, helpers } = await attachedScanner({
      timeLimits: { callMs: 1500, frameMs: 1500 },
    });
    library.script(script);
    expect(errorOf(await scanner.acquire(acquisition())).code).toBe(code);
    library.script({});
    expect(await scanner.acquire(acquisition())).toEqual(captured);
    await vi.waitUntil(() => helpers.running.size === 1, patiently);
  });

  it('says whether it checked for artificial fingers, and works without the check', async () => {
    const { library, scanner, driver } = await attachedScanner();
    expect(scanner.info.checksSpoofs).toBeUndefined();
    for (const [script, checks] of [
      [{ 'status.SetProperty': -3 }, false],
      [{ 'status.SetProperty': 605 }, false],
      [{}, true],
      [{ 'status.IsSpoofFingerDetected': -2 }, false],
    ] as const) {
      library.script(script);
      expect(await scanner.acquire(acquisition())).toEqual(captured);
      expect(valueOf(await driver.discover())[0]!.info.checksSpoofs, JSON.stringify(script)).toBe(checks);
    }
  });

  it('keeps its image if the library crashes afterwards', async () => {
    const { library, scanner } = await attachedScanner();
    library.script({ 'crash.IsCaptureActive': true });
    expect(await scanner.acquire(acquisition())).toEqual(captured);
  });

  it('ends with the driver, which leaves no process', async () => {
    const { scanner, driver, helpers } = await attachedScanner();
    const onPreview = () => void driver.close();
    expect(await scanner.acquire(acquisition({ trigger: never, onPreview }))).toEqual(
      fail('device.cancelled'),
    );
    expect(await scanner.acquire(acquisition())).toEqual(fail('device.cancelled'));
    await vi.waitUntil(() => helpers.running.size === 0, patiently);
  });
});
