import anyAscii from 'any-ascii';
import { withoutAccents } from '../accents.ts';

/**
 * Capitals that are more than a letter with a mark (ICAO 9303, part 3, section 6). Where ICAO offers
 * a choice, as with Ä, Å, Ö and Ü, the mark is simply dropped.
 */
const SPELLINGS: Readonly<Record<string, string>> = {
  Æ: 'AE',
  Ð: 'D',
  Ø: 'OE',
  Þ: 'TH',
  Ŋ: 'N',
  Œ: 'OE',
  ẞ: 'SS',
  // Not in ICAO's table. This is how Azerbaijani passports spell it.
  Ə: 'A',
};

const APOSTROPHES = /[`´‘’‚‛′ʹʻʼʽʾʿ]/g;
const QUOTATION_MARKS = /[“”„‟″«»]/g;
const DASHES = /[\p{Dash_Punctuation}−]/gu;
const FULL_WIDTH_FORMS = /[\uff01-\uff5e]/g;
/** Zero-width characters, soft hyphens, direction marks and variation selectors. */
const INVISIBLES = /\p{Default_Ignorable_Code_Point}/gu;
/** The dot of Catalan's l·l, which passports leave out. */
const CATALAN_DOT = /(?<=l)·(?=l)/gi;
const LATIN_LETTERS = /(\p{Script=Latin})\p{Mark}*/gu;

/** Latin letters become plain capitals and punctuation becomes ASCII. Other scripts are left as they are. */
export function transliterate(text: string): string {
  return text
    .replace(INVISIBLES, '')
    .replace(FULL_WIDTH_FORMS, (form) => form.normalize('NFKC'))
    .replace(APOSTROPHES, "'")
    .replace(QUOTATION_MARKS, '"')
    .replace(DASHES, '-')
    .replaceAll('…', '...')
    .replace(CATALAN_DOT, '')
    .replace(LATIN_LETTERS, (_, letter: string) => plainCapital(letter));
}

function plainCapital(letter: string): string {
  const bare = withoutAccents(letter.toUpperCase());
  const plain = SPELLINGS[bare] ?? anyAscii(bare).toUpperCase();
  // A letter with no spelling stays, to be refused: turning it into a sign would hide the loss.
  return /^[A-Z']+$/.test(plain) ? plain : letter;
}
