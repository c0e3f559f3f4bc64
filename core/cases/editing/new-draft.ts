import { dashedDate, localDate } from '../../dates.ts';
import type { Equipment } from '../../devices/devices.ts';
import type { Language } from '../../language.ts';
import { BIOGRAPHIC_AMENDMENT, TEMPORARY_RESIDENT_FILE } from '../../profiles/rcmp/tables.ts';
import type { FieldValues } from '../../rules/profile.ts';
import type { Operator } from '../../station/accounts.ts';
import type { Settings } from '../../station/settings.ts';
import type { Draft } from '../draft.ts';
import { ATTRIBUTED } from './attribution.ts';
import { rcmpRulesOf } from './rules.ts';

interface Circumstances {
  readonly operator: Operator;
  readonly settings: Settings;
  readonly language: Language;
  readonly now: Date;
  /** The scanner's, if one is in use. */
  readonly equipment?: Equipment;
}

/** A submission with all that the station already knows filled in. */
export function newDraft(
  type: Draft['type'],
  { operator, settings, language, now, equipment }: Circumstances,
): Draft {
  const known: FieldValues = {
    LGF: [[language === 'fr' ? 'F' : 'E']],
    DPR: [[dashedDate(localDate(now))]],
    NFT: [[operator.name]],
    NOTF: [[operator.name]],
    FPCL: [[settings.location]],
    IMA: [equipment ? [equipment.make, equipment.model, equipment.serialNumber] : [...settings.equipment]],
    AFN: [[TEMPORARY_RESIDENT_FILE, '']],
    AMR: [[BIOGRAPHIC_AMENDMENT]],
    // A purge starts as the narrower of its two kinds.
    DCR: [['']],
  };
  const fields = Object.entries(known).filter(([key]) =>
    rcmpRulesOf(type).some(({ mnemonic }) => mnemonic === key),
  );
  const automatic = fields.flatMap(([key, value]): [string, string][] =>
    ATTRIBUTED.includes(key) ? [[key, value[0]![0]!]] : [],
  );
  return {
    type,
    fields: Object.fromEntries(fields),
    automatic: Object.fromEntries(automatic),
    missing: [],
    flats: [],
    setAside: [],
    overrides: [],
  };
}
