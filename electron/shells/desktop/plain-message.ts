/**
 * A message as the browser shell's MessagePack would deliver it, so that both shells behave alike. A structured
 * clone alone would keep keys that are undefined, and would carry the whole buffer under a view of some bytes:
 * for a small Buffer, that is Node's shared pool and whatever was last decrypted into it.
 */
export function plainMessage(value: unknown): unknown {
  if (value instanceof Uint8Array) {
    return value.byteLength === value.buffer.byteLength ? value : new Uint8Array(value);
  }
  if (Array.isArray(value)) return value.map(plainMessage);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(entries.map(([key, member]) => [key, plainMessage(member)]));
}
