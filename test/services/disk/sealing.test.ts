import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { deriveKey, seal, unseal } from '../../../services/disk/sealing.ts';
import { errorOf, valueOf } from '../../support/results.ts';

const key = randomBytes(32);
const sealed = seal(key, 'here', 'Côté');

it('gives back what was sealed, in memory of its own', () => {
  fc.assert(
    fc.property(fc.uint8Array(), fc.string(), (content, place) => {
      const opened = valueOf(unseal(key, place, seal(key, place, content), 'path'));
      expect(opened).toEqual(content);
      expect(opened.buffer.byteLength).toBe(content.length);
    }),
  );
});

it('never seals the same way twice', () => {
  expect(seal(key, 'here', 'Côté')).not.toEqual(sealed);
});

it('notices any changed byte and any cut', () => {
  for (let index = 0; index < sealed.length; index++) {
    const changed = sealed.map((byte, at) => (at === index ? byte ^ 1 : byte));
    expect(errorOf(unseal(key, 'here', changed, 'path')).code).toBe('station.damaged');
    expect(errorOf(unseal(key, 'here', sealed.subarray(0, index), 'path')).code).toBe('station.damaged');
  }
});

it('opens neither in another place nor under a key for another purpose', () => {
  expect(unseal(key, 'there', sealed, 'path').ok).toBe(false);
  expect(unseal(deriveKey(key, 'b'), 'here', seal(deriveKey(key, 'a'), 'here', ''), 'path').ok).toBe(false);
});

it('tells a newer format from damage', () => {
  const newer = Uint8Array.from(sealed).with(4, 2);
  expect(errorOf(unseal(key, 'here', newer, 'path'))).toEqual({
    code: 'station.newer-format',
    params: { path: 'path' },
  });
});
