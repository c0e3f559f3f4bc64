import { formatDate, localDate } from '../dates.ts';
import type { Language } from '../language.ts';
import type { Operator } from '../station/accounts.ts';
import type { Settings } from '../station/settings.ts';
import type { Draft } from './draft.ts';

interface Circumstances {
  readonly operator: Operator;
  readonly settings: Settings;
  readonly language: Language;
  readonly now: Date;
}

/** An enrolment with all that the station already knows filled in. */
export function newDraft({ operator, settings, language, now }: Circumstances): Draft {
  const today = formatDate(localDate(now)).replace(/(....)(..)(..)/, '$1-$2-$3');
  return {
    type: 'IMM',
    fields: {
      LGF: [[language === 'fr' ? 'F' : 'E']],
      DPR: [[today]],
      NFT: [[operator.name]],
      NOTF: [[operator.name]],
      FPCL: [[settings.location]],
      IMA: [[...settings.equipment]],
    },
    missing: [],
    flats: [],
    setAside: [],
    overrides: [],
  };
}
