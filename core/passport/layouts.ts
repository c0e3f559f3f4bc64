/** The machine-readable zones of ICAO Doc 9303, parts 4 to 7, with their lines joined. */
export interface Layout {
  readonly kind: 'passport' | 'card' | 'visa';
  readonly pattern: RegExp;
}

/** Each of `number`, `birth`, `expiry` and `personal` ends with its check digit. */
const ISSUER = '(?<issuer>[A-Z][A-Z<]{2})';
const NUMBER = String.raw`(?<number>.{9}[\d<])`;
const NATIONALITY = '(?<nationality>[A-Z<]{3})';
const DATES = String.raw`(?<birth>[\d<]{7})(?<sex>[MFX<])(?<expiry>[\d<]{7})`;
const HOLDER = NUMBER + NATIONALITY + DATES;
const COMPOSITE = String.raw`(?<composite>\d)`;

function name(length: number): string {
  return `(?<name>[A-Z<]{${length}})`;
}

function optional(length: number): string {
  return `(?<optional>.{${length}})`;
}

/** What a reader may add at either end. It is too short for a small zone to be found in a damaged large one. */
const AFFIX = String.raw`[A-Z\d]{0,6}?`;

function layout(kind: Layout['kind'], ...parts: string[]): Layout {
  return { kind, pattern: new RegExp(`^${AFFIX}${parts.join('')}${AFFIX}$`) };
}

/** TD3, TD1, TD2, MRV-A and MRV-B. */
export const LAYOUTS: readonly Layout[] = [
  layout('passport', 'P[A-Z<]', ISSUER, name(39), HOLDER, '(?<personal>.{15})', COMPOSITE),
  layout(
    'card',
    '[ACI].',
    ISSUER,
    NUMBER,
    optional(15),
    DATES,
    NATIONALITY,
    '(?<extra>.{11})',
    COMPOSITE,
    name(30),
  ),
  layout('card', '[ACIP].', ISSUER, name(31), HOLDER, optional(7), COMPOSITE),
  layout('visa', 'V.', ISSUER, name(39), HOLDER, '.{16}'),
  layout('visa', 'V.', ISSUER, name(31), HOLDER, '.{8}'),
];
