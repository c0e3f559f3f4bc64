import { iso31661 } from 'iso-3166';
import { COUNTRIES, OTHER_COUNTRY, UNKNOWN_COUNTRY } from '../profiles/rcmp/countries.ts';
import type { Editions } from '../rules/profile.ts';
import { entryIn } from '../rules/tables/editions.ts';

/** The codes of ICAO Doc 9303, part 3, section 5, for a country that ISO 3166 spells another way. */
const ALIASES: Readonly<Record<string, string>> = {
  D: 'DEU',
  GBD: 'GBR',
  GBN: 'GBR',
  GBO: 'GBR',
  GBP: 'GBR',
  GBS: 'GBR',
};

/** Stateless, a refugee, or of unspecified nationality. */
const NO_STATE = /^XX[ABCX]$/;

/** Issuers outside ISO 3166, then places whose ISO name does not suit 2.8961 (35 characters, no brackets). */
const NAMES: Readonly<Record<string, string>> = {
  EUE: 'EUROPEAN UNION',
  RKS: 'KOSOVO',
  UNA: 'UNITED NATIONS AGENCY',
  UNK: 'UNITED NATIONS MISSION IN KOSOVO',
  UNO: 'UNITED NATIONS',
  XBA: 'AFRICAN DEVELOPMENT BANK',
  XCC: 'CARIBBEAN COMMUNITY',
  XCE: 'COUNCIL OF EUROPE',
  XCO: 'COMESA',
  XDC: 'SADC',
  XEC: 'ECOWAS',
  XES: 'OECS',
  XIM: 'AFRICAN EXPORT-IMPORT BANK',
  XMP: 'MEDITERRANEAN PARLIAMENT ASSEMBLY',
  XOM: 'SOVEREIGN MILITARY ORDER OF MALTA',
  XPO: 'INTERPOL',
  BES: 'CARIBBEAN NETHERLANDS',
  MAF: 'SAINT MARTIN',
  SGS: 'SOUTH GEORGIA AND SOUTH SANDWICH',
  SXM: 'SINT MAARTEN',
  UMI: 'US MINOR OUTLYING ISLANDS',
};

/** A state's entry in table A-6, or else 998 and its name. The name is empty for a code that no one lists. */
export function countryOf(state: string, editions: Editions): [code: string, name: string] {
  if (NO_STATE.test(state)) return [UNKNOWN_COUNTRY, ''];
  const country = iso31661.find(({ alpha3 }) => alpha3 === (ALIASES[state] ?? state));
  if (country && entryIn(editions, COUNTRIES, country.numeric)) return [country.numeric, ''];
  return [OTHER_COUNTRY, NAMES[state] ?? country?.name ?? ''];
}
