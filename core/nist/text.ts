import type { Field } from './transaction.ts';

const utf8Decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const utf8Encoder = new TextEncoder();

/** Windows-1252 from 0x80, where Latin-1 has control characters. Its five unassigned bytes stay as they are. */
const WINDOWS_SIGNS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const FIRST_SIGN = 0x80;

/** Each byte as the character of its number, for tags and signatures. */
export function decodeLatin1(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}

/** Not by TextDecoder, which in some versions of Node reads this code page as Latin-1. */
function decodeWindows1252(bytes: Uint8Array): string {
  return decodeLatin1(bytes).replace(/[\x80-\x9f]/g, (sign) =>
    WINDOWS_SIGNS.charAt(sign.charCodeAt(0) - FIRST_SIGN),
  );
}

export function decodeText(bytes: Uint8Array): { text: string } & Pick<Field, 'encoding'> {
  try {
    return { text: utf8Decoder.decode(bytes) };
  } catch {
    return { text: decodeWindows1252(bytes), encoding: 'latin1' };
  }
}

function byteOf(character: string): number {
  const sign = WINDOWS_SIGNS.indexOf(character);
  return sign < 0 ? character.charCodeAt(0) : FIRST_SIGN + sign;
}

/** Text that was edited beyond what Windows-1252 can hold is written as UTF-8. */
export function encodeText(text: string, encoding?: Field['encoding']): Uint8Array {
  const bytes = encoding === 'latin1' ? Array.from(text, byteOf) : undefined;
  return bytes?.every((byte) => byte <= 0xff) ? Uint8Array.from(bytes) : utf8Encoder.encode(text);
}
