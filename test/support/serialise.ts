// Unlike v8's own pair, these give each typed array back with a buffer of its own.

import { Deserializer, Serializer } from 'node:v8';

export function serialise(value: unknown) {
  const writer = new Serializer();
  writer.writeHeader();
  writer.writeValue(value);
  return writer.releaseBuffer();
}

export function deserialise(bytes: Buffer) {
  const reader = new Deserializer(bytes);
  reader.readHeader();
  return reader.readValue();
}
