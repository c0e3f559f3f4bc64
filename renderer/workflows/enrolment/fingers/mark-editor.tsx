import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { markMissing, markPresent } from '../../../../core/cases/editing/edits.ts';
import { MISSING_REASONS, type MissingFinger } from '../../../../core/fingers/missing.ts';
import type { Finger } from '../../../../core/fingers/positions.ts';
import { FIELDS } from '../../../../core/profiles/rcmp/type-2-fields.ts';
import { ItemInput } from '../../../shared/fields/item-input.tsx';
import { edit } from '../../../shared/open-case/editing.ts';
import { useOpenCase, useShowsErrors } from '../../../shared/open-case/store.ts';
import { Radios } from '../../../shared/ui/choices.tsx';
import { MARK_DATE_ID, MARK_REASON_ID, stepOf } from '../findings.ts';
import type { StepProps } from '../step-form.tsx';
import { FINGERS_ON } from './hand.tsx';

const DATE_RULE = FIELDS.MFR.items.find(({ name }) => name === 'date')!;

function markWholeHand(mark: MissingFinger): void {
  const hand = FINGERS_ON.left.includes(mark.finger) ? FINGERS_ON.left : FINGERS_ON.right;
  edit((draft) => hand.reduce((marked, finger) => markMissing({ ...mark, finger })(marked), draft));
}

export function MarkEditor({ finger, findings }: StepProps & { finger: Finger }): ReactElement {
  const { t } = useTranslation();
  const mark = useOpenCase((open) => open.draft.missing.find((each) => each.finger === finger));
  const showErrors = useShowsErrors('fingers');

  function choose(value: string): void {
    const reason = MISSING_REASONS.find((each) => each === value);
    edit(reason ? markMissing({ finger, reason, date: mark?.date ?? '' }) : markPresent(finger));
  }

  return (
    <div className="mark-editor">
      <Radios
        id={MARK_REASON_ID}
        label={t(`fingers.${finger}`)}
        tag={FIELDS.MFR.tag}
        stacked
        choices={['present', ...MISSING_REASONS].map((value) => ({
          value,
          label: t(`hands.reasons.${value}`),
        }))}
        value={mark?.reason ?? 'present'}
        onChange={choose}
      />
      {mark && (
        <>
          <ItemInput
            id={MARK_DATE_ID}
            rule={DATE_RULE}
            label={t('hands.since')}
            optional
            value={mark.date}
            fault={findings.find((finding) => stepOf(finding) === 'fingers' && finding.finger === finger)}
            showErrors={showErrors}
            onChange={(date) => edit(markMissing({ ...mark, date }))}
          />
          <button type="button" className="link" onClick={() => markWholeHand(mark)}>
            {t('hands.whole-hand')}
          </button>
        </>
      )}
    </div>
  );
}
