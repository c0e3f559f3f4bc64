/** What lies at the front of the bytes received so far. `length` is at least 1. */
export type Framed<T> =
  | { readonly kind: 'incomplete' }
  | { readonly kind: 'noise' | 'corrupt'; readonly length: number }
  | { readonly kind: 'frame'; readonly length: number; readonly frame: T };

/** Keeps no state: drop `length` bytes, or wait for more, and ask again. */
export type Framer<T> = (bytes: Uint8Array) => Framed<T>;

export const INCOMPLETE = { kind: 'incomplete' } as const;

export function sumOf(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => sum + byte, 0);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** For use in the middle of a transfer, where stray bytes mean that part of it was lost. */
export function withoutNoise<T>(framer: Framer<T>): Framer<T> {
  return (bytes) => {
    const framed = framer(bytes);
    return framed.kind === 'noise' ? { ...framed, kind: 'corrupt' } : framed;
  };
}
