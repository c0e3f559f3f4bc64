import { describe, expect, it } from 'vitest';
import { textAt } from '../../core/nist/transaction.ts';
import { example, examplePath, workspace } from './efcd.ts';

describe('a request for a partner', () => {
  it('builds from each example, with the next serial, and is valid under its own profile alone', async () => {
    const { run, packet } = workspace();
    for (const profile of ['interpol', 'pruem']) {
      expect(await run('build', examplePath(`${profile}.json`), '-o', profile)).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
    expect(textAt(packet('interpol'), '1.009')).toMatch(/^\d\d00000001[A-Z]$/);
    expect(textAt(packet('pruem'), '1.009')).toMatch(/^\d\d00000002[A-Z]$/);
    expect(packet('pruem').records.map(({ type }) => type)).toEqual([1, 2, 9, 13]);
    expect((await run('validate', 'interpol', 'pruem', '--json')).json()).toMatchObject([
      { profile: 'interpol', type: 'CPS', findings: [] },
      { profile: 'pruem', type: 'MPS', findings: [] },
    ]);
    expect((await run('validate', 'pruem', '--profile', 'interpol')).status).toBe(1);
  });

  it('is refused with its cause, and uses no number', async () => {
    const { run, write, list } = workspace();
    const request = example('pruem.json');
    const image = { ...request.images[0], file: examplePath('finger.wsq') };
    for (const [change, cause] of [
      [{ type: 'IMM' }, 'CPS'],
      [{ images: [{ ...image, impression: null }] }, 'needs “impression”'],
      [{ images: [{ ...image, position: 99 }] }, '“position” cannot be 99'],
      [{ images: [image], fields: { ...request.fields, CNO: '' } }, '2.007'],
    ] as const) {
      write('request.json', JSON.stringify({ ...request, ...change }));
      const { status, stderr } = await run('build', 'request.json', '-o', 'out.nist');
      expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    }
    expect(list()).toEqual(['request.json']);
  });
});

describe('error-reply', () => {
  it('answers a faulty Prüm request with a valid ERR, and a sound one with nothing', async () => {
    const { run, runProcess, read, write, packet } = workspace();
    await run('build', examplePath('pruem.json'), '-o', 'sound.nist');
    expect((await run('error-reply', 'sound.nist', '-o', 'err.nist')).status).toBe(1);

    write(
      'faulty.nist',
      Buffer.from(read('sound.nist').toString('latin1').replace('2.009:A', '2.009:7'), 'latin1'),
    );
    expect((await run('error-reply', 'faulty.nist', '-o', 'err.nist', '--agency', 'BKA')).stderr).toContain(
      '1.008',
    );
    expect((await runProcess('error-reply', 'faulty.nist', '-o', 'err.nist')).status).toBe(0);
    const reply = packet('err.nist');
    expect(textAt(reply, '1.010')).toBe(textAt(packet('sound.nist'), '1.009'));
    expect(textAt(reply, '2.074')).toContain('2.009');
    expect((await run('validate', 'err.nist', '--json')).json()).toMatchObject([
      { type: 'ERR', findings: [] },
    ]);
  });
});
