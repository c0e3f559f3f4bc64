import type { Field } from './transaction.ts';

const utf8Decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const utf8Encoder = new TextEncoder();

/** Not TextDecoder's `latin1`, which is Windows-1252 and would not give the same bytes back. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

export function decodeText(bytes: Uint8Array): { text: string } & Pick<Field, 'encoding'> {
  try {
    return { text: utf8Decoder.decode(bytes) };
  } catch {
    return { text: decodeLatin1(bytes), encoding: 'latin1' };
  }
}

/** Text that was edited beyond what Latin-1 can hold is written as UTF-8. */
export function encodeText(text: string, encoding?: Field['encoding']): Uint8Array {
  return encoding === 'latin1' && !/[\u0100-\uffff]/.test(text)
    ? Uint8Array.from(text, (character) => character.charCodeAt(0))
    : utf8Encoder.encode(text);
}
