// ICD 2.2.8, with the additions that the notes of section 5 allow.

import type { CharacterSet } from '../../rules/profile.ts';

const SPECIALS = ",'.#$&()* -";

function allowing(characters: string, code: string): CharacterSet {
  return { pattern: new RegExp(`^[${characters}]*$`), code, innerOnly: SPECIALS };
}

export const AN = allowing('A-Z0-9', 'rcmp.letters-and-digits');
export const AS = allowing(`A-Z${SPECIALS}`, 'rcmp.letters-and-specials');
export const ANS = allowing(`A-Z0-9${SPECIALS}`, 'rcmp.text-characters');
export const ANS_LINES = allowing(`A-Z0-9\r\n${SPECIALS}`, 'rcmp.text-characters');
export const NAME_CHARACTERS = allowing("A-Z'. -", 'rcmp.name-characters');
export const EMAIL_CHARACTERS = allowing(`A-Z0-9@+/${SPECIALS}`, 'rcmp.email-characters');

/** RTID's own examples have lower case, `=` and final periods (ICD 4.2, 2.8060). */
export const REPLY_TEXT: CharacterSet = {
  pattern: /^[\P{Control}\r\n\t]*$/u,
  code: 'rcmp.control-characters',
};
