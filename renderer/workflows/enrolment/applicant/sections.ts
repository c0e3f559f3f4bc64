import { type2Rules } from '../../../../core/profiles/rcmp/profile.ts';
import type { FieldRule } from '../../../../core/rules/profile.ts';

interface Section {
  readonly name: string;
  readonly fields: readonly FieldRule[];
}

const IMM = type2Rules('IMM');

function section(name: string, mnemonics: readonly string[]): Section {
  return { name, fields: mnemonics.flatMap((mnemonic) => IMM.filter((rule) => rule.mnemonic === mnemonic)) };
}

/** Only the order is decided here. What each field takes is in the profile. */
export const CURRENT_SECTIONS: readonly Section[] = [
  section('identity', ['NAME', 'DOB', 'SEX', 'PCI']),
  section('references', ['CNON', 'CIC', 'LGF']),
  section('printing', ['IMA', 'DPR', 'FPCL', 'NOTF', 'NFT']),
];

/** The mandatory ones are left out: they are written in any case. */
export const FUTURE_SECTION: Section = {
  name: 'future',
  fields: IMM.filter(
    ({ futureUse, presence, items }) => futureUse && presence !== 'mandatory' && items.length > 0,
  ),
};
