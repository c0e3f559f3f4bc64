import fc from 'fast-check';

/** `original` with up to `most` stretches overwritten, inserted or cut out. */
export function damaged(original: fc.Arbitrary<Uint8Array>, patch: fc.Arbitrary<Uint8Array>, most = 4) {
  const splice = fc.record({
    place: fc.noBias(fc.nat()),
    patch,
    cut: fc.option(fc.oneof(fc.nat(8), fc.nat(4000)), { freq: 2 }),
  });
  return fc.tuple(original, fc.array(splice, { maxLength: most })).map(([bytes, splices]) =>
    splices.reduce((before, { place, patch, cut }) => {
      const start = place % (before.length + 1);
      return joined([before.subarray(0, start), patch, before.subarray(start + (cut ?? patch.length))]);
    }, bytes),
  );
}

export const joined = (parts: Uint8Array[]): Uint8Array => new Uint8Array(Buffer.concat(parts));
