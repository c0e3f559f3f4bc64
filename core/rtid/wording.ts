import { withoutAccents } from '../accents.ts';
import { isFinger } from '../fingers/positions.ts';
import type { Language } from '../language.ts';
import { problem, type Problem } from '../result.ts';
import { textIn } from '../rules/profile.ts';
import { twoDigits } from '../two-digits.ts';
import type { RtidServices } from './services.ts';
import type { Received } from './received.ts';
import type { Rejection } from './rejections.ts';

/** ICD table 5-10. */
const MAX_ERROR_LENGTH = 300;

/** In the language that the submission asks for (2.819), and in ASCII, as all of a packet's text is. */
export function say(text: Problem, { fields }: Received, services: RtidServices): string {
  const language: Language = textIn(fields, 'LGF') === 'F' ? 'fr' : 'en';
  return withoutAccents(services.word(text, language))
    .replace(/[‘’]/g, "'")
    .replace(/«\s*|\s*»|[“”]/g, '"')
    .replace(/[^!-~]+/g, ' ');
}

/** The tag comes first, and a print is named as in the ICD's examples: `14.022 FGP=02 Right index - …`. */
export function describe({ place, reason }: Rejection, received: Received, services: RtidServices): string {
  const { tag, mnemonic, finger, position } = place;
  const print = finger ?? position;
  const isNamed = finger !== undefined && isFinger(finger);
  const parts = [
    tag,
    mnemonic,
    print && `FGP=${twoDigits(print)}`,
    isNamed && say(problem(`fingers.${finger}`), received, services),
    '-',
    say(reason, received, services),
  ];
  return parts.filter(Boolean).join(' ').slice(0, MAX_ERROR_LENGTH).trim();
}
