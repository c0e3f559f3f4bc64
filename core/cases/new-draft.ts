import { dashedDate, localDate } from '../dates.ts';
import type { Equipment } from '../devices/devices.ts';
import type { Language } from '../language.ts';
import type { Operator } from '../station/accounts.ts';
import type { Settings } from '../station/settings.ts';
import type { Draft } from './draft.ts';

interface Circumstances {
  readonly operator: Operator;
  readonly settings: Settings;
  readonly language: Language;
  readonly now: Date;
  /** The scanner's, if one is in use. */
  readonly equipment?: Equipment;
}

/** An enrolment with all that the station already knows filled in. */
export function newDraft({ operator, settings, language, now, equipment }: Circumstances): Draft {
  return {
    type: 'IMM',
    fields: {
      LGF: [[language === 'fr' ? 'F' : 'E']],
      DPR: [[dashedDate(localDate(now))]],
      NFT: [[operator.name]],
      NOTF: [[operator.name]],
      FPCL: [[settings.location]],
      IMA: [equipment ? [equipment.make, equipment.model, equipment.serialNumber] : [...settings.equipment]],
    },
    missing: [],
    flats: [],
    setAside: [],
    overrides: [],
  };
}
