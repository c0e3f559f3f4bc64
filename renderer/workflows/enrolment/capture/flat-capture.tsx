import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Draft, DraftFlat } from '../../../../core/cases/draft.ts';
import { isAmongBest } from '../../../../core/cases/editing/attempts.ts';
import { setSource } from '../../../../core/cases/editing/edits.ts';
import { currentFlat } from '../../../../core/cases/editing/flats.ts';
import { samePrintsAs } from '../../../../core/cases/editing/same-prints.ts';
import {
  IMPRESSION_SOURCES,
  type FlatPosition,
  type ImpressionSource,
} from '../../../../core/fingers/positions.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { importFlat, showFlat } from '../../../prints/capture/actions.ts';
import { concerns } from '../../../prints/capture/controls.ts';
import { DropArea } from '../../../prints/capture/drop-area.tsx';
import { FingerPanel } from '../../../prints/capture/finger-panel.tsx';
import { FlatActions } from '../../../prints/capture/flat-actions.tsx';
import { Platen } from '../../../prints/capture/platen.tsx';
import { PracticeChoice } from '../../../prints/capture/practice-choice.tsx';
import { CardScan } from '../../../prints/card/card-scan.tsx';
import { usePedal } from '../../../prints/devices/pedal.ts';
import { SpoofNotice } from '../../../prints/devices/spoof-notice.tsx';
import { edit } from '../../../shared/open-case/editing.ts';
import { update, useOpenCase } from '../../../shared/open-case/store.ts';
import { useScanner } from '../../../shared/station/devices.ts';
import { Radios } from '../../../shared/ui/choices.tsx';
import { FileButton } from '../../../shared/ui/file-button.tsx';
import { Notice, ProblemNotice } from '../../../shared/ui/notice.tsx';
import { StepForm, submitStep } from '../step-form.tsx';
import { FlatTabs } from './flat-tabs.tsx';
import { useAutoAdvance } from './use-auto-advance.ts';

interface Props {
  position: FlatPosition;
  possible: readonly FlatPosition[];
  /** The errors of all three flats. */
  errors: readonly Finding[];
}

/** The page stops for a returning applicant at the first flat that matches, and not at each one. */
function isFirstSighting(draft: Draft, flat: DraftFlat): boolean {
  const seenIn = draft.flats.filter((each) => samePrintsAs(draft, each).length > 0);
  return seenIn.length === 1 && seenIn[0] === flat;
}

export function FlatCapture({ position, possible, errors }: Props): ReactElement {
  const { t } = useTranslation();
  const { draft, isRetaking, freshImageId, importing, captureProblem, isPassportShown } = useOpenCase(
    (open) => open,
  );
  const scanner = useScanner();
  const [card, setCard] = useState<File>();
  const [usualSource, setUsualSource] = useState<ImpressionSource>(draft.flats[0]?.source ?? 'livescan');

  const flat = currentFlat(draft, position);
  const live = !card && !isPassportShown && (isRetaking || !flat) ? scanner : undefined;
  const source = flat?.source ?? usualSource;
  const own = errors.filter((error) => concerns(error, position));
  const next = possible.find((each) => each !== position && errors.some((error) => concerns(error, each)));
  const isFresh = !live && flat !== undefined && flat.imageId === freshImageId;
  const isFaultless =
    isFresh &&
    own.length === 0 &&
    flat.notices.length === 0 &&
    !isFirstSighting(draft, flat) &&
    isAmongBest(draft, flat);

  const take = (file: File): void => void importFlat(position, file, source);

  function changeSource(chosen: ImpressionSource): void {
    setUsualSource(chosen);
    if (importing.includes(position)) update({ importSource: chosen });
    if (flat) edit(setSource(position, chosen));
  }

  function accept(): void {
    if (live) return showFlat(position);
    // Otherwise the flat would still count as just captured, and the page would advance at the next visit.
    update({ freshImageId: undefined });
    submitStep();
  }

  useAutoAdvance(isFaultless);
  usePedal('accept', accept);

  return (
    <>
      <StepForm
        step="capture"
        title={t(`fingers.${position}`)}
        aside={<FlatTabs current={position} errors={errors} />}
        findings={own}
        ready={!live && own.length === 0}
        next={
          next && {
            label: t('capture.next', { flat: t(`fingers.${next}`).toLowerCase() }),
            go: () => showFlat(next),
          }
        }
        actions={
          <>
            <FileButton className="link" onFile={setCard}>
              {t('card.open')}
            </FileButton>
            <FlatActions
              position={position}
              isLive={live !== undefined}
              isFaulty={own.length > 0}
              onFile={take}
            />
          </>
        }
      >
        <ProblemNotice problem={captureProblem} />
        <div className="capture">
          <DropArea onFile={take}>
            <Platen position={position} live={live} onFile={take} />
          </DropArea>
          <aside className="finger-panel" aria-label={t('capture.panel')}>
            <SpoofNotice />
            {isFaultless && <Notice tone="success">{t('capture.moving-on')}</Notice>}
            <FingerPanel key={position} position={position} isLive={live !== undefined} findings={own} />
            <PracticeChoice />
            {!live && !flat?.equipment && (
              <Radios
                id="impression-source"
                label={t('capture.source')}
                choices={IMPRESSION_SOURCES.map((value) => ({ value, label: t(`capture.sources.${value}`) }))}
                value={source}
                onChange={changeSource}
              />
            )}
          </aside>
        </div>
        <p className="visually-hidden" aria-live="polite">
          {t(flat && !live ? 'capture.announced.taken' : 'capture.announced.awaited', { finger: position })}
        </p>
      </StepForm>
      {card && <CardScan file={card} onClose={() => setCard(undefined)} />}
    </>
  );
}
