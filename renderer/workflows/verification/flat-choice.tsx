import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { markMissing, markPresent } from '../../../core/cases/editing/edits.ts';
import { FINGERS_OF, FLAT_POSITIONS, type FlatPosition } from '../../../core/fingers/positions.ts';
import { showFlat } from '../../prints/capture/actions.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { sendOnly } from './edits.ts';

/** Which flat to take, and the fingers that the scanner must not wait for. A VER sends no reasons (ICD 5.3). */
export function FlatChoice({ position }: { position: FlatPosition }): ReactElement {
  const { t } = useTranslation();
  const missing = useOpenCase((open) => open.draft.missing);
  const isImporting = useOpenCase((open) => open.importing.length > 0);

  function choose(value: string): void {
    const chosen = FLAT_POSITIONS.find((each) => String(each) === value);
    if (!chosen || isImporting) return;
    edit(sendOnly(chosen));
    showFlat(chosen);
  }

  return (
    <div className="flat-choice">
      <Select
        id="verification-flat"
        label={t('verification.flat')}
        choices={FLAT_POSITIONS.map((each) => ({ value: String(each), label: t(`fingers.${each}`) }))}
        value={String(position)}
        onChange={choose}
      />
      <fieldset>
        <legend className="label-row">{t('verification.absent')}</legend>
        {FINGERS_OF[position].map((finger) => (
          <Checkbox
            key={finger}
            label={t(`fingers.${finger}`)}
            checked={missing.some((mark) => mark.finger === finger)}
            onChange={(isAbsent) =>
              edit(isAbsent ? markMissing({ finger, reason: 'UP', date: '' }) : markPresent(finger))
            }
          />
        ))}
      </fieldset>
    </div>
  );
}
