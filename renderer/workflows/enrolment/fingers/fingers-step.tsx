import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useTranslation } from 'react-i18next';
import { fingersToPrint, flatState, marksOn } from '../../../../core/cases/editing/flats.ts';
import { FLAT_POSITIONS, type Finger, type FlatPosition } from '../../../../core/fingers/positions.ts';
import { update, useOpenCase } from '../../../shared/open-case/store.ts';
import { focusControl } from '../../../shared/ui/error-summary.tsx';
import { Badge, Notice } from '../../../shared/ui/notice.tsx';
import { MARK_REASON_ID } from '../findings.ts';
import { StepForm, type StepProps } from '../step-form.tsx';
import { Hand } from './hand.tsx';
import { MarkEditor } from './mark-editor.tsx';

function select(finger: Finger): void {
  // Marking a finger may outdate a flat, so the capture page starts again from the first that needs work.
  flushSync(() => update({ finger, position: undefined }));
  focusControl(MARK_REASON_ID);
}

export function FingersStep({ findings }: StepProps): ReactElement {
  const { t } = useTranslation();
  const missing = useOpenCase((open) => open.draft.missing);
  const finger = useOpenCase((open) => open.finger);

  return (
    <StepForm step="fingers" findings={findings}>
      <div className="fingers">
        <div className="card hands">
          <Hand side="left" missing={missing} selected={finger} onSelect={select} />
          <Hand side="right" missing={missing} selected={finger} onSelect={select} />
        </div>
        <div className="card">
          {finger ? (
            <MarkEditor key={finger} finger={finger} findings={findings} />
          ) : (
            <>
              <h2>
                {missing.length === 0 ? t('hands.all-present') : t('hands.marked', { count: missing.length })}
              </h2>
              <p>{t('hands.how')}</p>
              <Notice tone="info">{t('hands.print-if-possible')}</Notice>
            </>
          )}
        </div>
        <ul className="flat-plan" aria-label={t('hands.plan')}>
          {FLAT_POSITIONS.map((position) => (
            <PlannedFlat key={position} position={position} />
          ))}
        </ul>
      </div>
    </StepForm>
  );
}

function PlannedFlat({ position }: { position: FlatPosition }): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const state = flatState(draft, position);
  const tones = { awaited: 'info', taken: 'success', outdated: 'warning', skipped: 'warning' } as const;
  const marks = marksOn(draft, position).map(({ finger, reason }) =>
    t('hands.mark', { finger, reason: t(`hands.reasons.${reason}`).toLowerCase() }),
  );
  return (
    <li className="card">
      <h2>{t(`fingers.${position}`)}</h2>
      <Badge tone={tones[state]}>
        {t(`hands.flat.${state}`, { count: fingersToPrint(draft, position).length })}
      </Badge>
      {marks.length > 0 && <p>{marks.join(' · ')}</p>}
    </li>
  );
}
