import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { fail, ok, type Result } from '../../core/result.ts';

const UNDECODABLE = /\uFFFD/;

/**
 * Text that only passes for Windows-1252: a word all of accented letters (Cyrillic, Greek or Arabic), or
 * UTF-8 in a file of mixed encodings. Transliteration would turn either into a plausible but wrong name.
 */
const ANOTHER_CODE_PAGE = /[À-ÿ]{4}|Ã[\u00A0-¿€‰ˆ‡]|\uFFFD/;

/**
 * Decodes text however an editor saved it, and drops the byte-order mark. JSON and CSV start with a Latin
 * character, so a zero among the first two bytes gives away UTF-16 and its byte order (RFC 4627, 3).
 * The problem `misreadCode` is given the `line` that cannot be trusted.
 */
export function decodeText(bytes: Uint8Array, misreadCode: string): Result<string> {
  const encoding = encodingOf(bytes);
  const text = iconv.decode(bytes, encoding);
  const misread = text.search(encoding === 'windows-1252' ? ANOTHER_CODE_PAGE : UNDECODABLE);
  return misread < 0 ? ok(text) : fail(misreadCode, { line: text.slice(0, misread).split('\n').length });
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return 'utf-32be';
  if (third === 0 && fourth === 0) return 'utf-32le';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  const hasUtf8Mark = first === 0xef && second === 0xbb;
  // Accented Windows-1252 is next to never valid UTF-8. Node 20's TextDecoder takes it for Latin-1.
  return hasUtf8Mark || isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
