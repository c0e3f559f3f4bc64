import { Send } from 'lucide-react';
import { useEffect, useEffectEvent, useState, useTransition, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentFlat, flatState, isPoor, unboxedFingers } from '../../../core/cases/editing/flats.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import { isError, type Finding } from '../../../core/rules/finding.ts';
import { importFlat, showFlat } from '../../prints/capture/actions.ts';
import { DropArea } from '../../prints/capture/drop-area.tsx';
import { FingerPanel } from '../../prints/capture/finger-panel.tsx';
import { FlatActions } from '../../prints/capture/flat-actions.tsx';
import { Platen } from '../../prints/capture/platen.tsx';
import { PracticeChoice } from '../../prints/capture/practice-choice.tsx';
import { PEDAL_KEYS, usePedal } from '../../prints/devices/pedal.ts';
import { SpoofNotice } from '../../prints/devices/spoof-notice.tsx';
import { summaryEntries } from '../../shared/fields/finding-text.ts';
import { showErrorsOn, update, useOpenCase } from '../../shared/open-case/store.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { useSession } from '../../shared/station/store.ts';
import { ErrorSummary } from '../../shared/ui/error-summary.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { ActionBar } from '../draft/action-bar.tsx';
import { buildPacket } from '../draft/build-packet.ts';
import { focusFinding } from '../draft/focus-finding.ts';
import { FlatChoice } from './flat-choice.tsx';
import { StationDetails } from './station-details.tsx';

interface Props {
  position: FlatPosition;
  findings: readonly Finding[];
}

/** Takes one flat. A faultless capture is sent by itself, and any other waits for the officer. */
export function VerificationCapture({ position, findings }: Props): ReactElement {
  const { t } = useTranslation();
  const { qualityThreshold } = useSession().settings;
  const { draft, isRetaking, freshImageId, importing, captureProblem } = useOpenCase((open) => open);
  const scanner = useScanner();
  const [attempts, setAttempts] = useState(0);
  const [isSending, startSending] = useTransition();

  const flat = currentFlat(draft, position);
  const live = isRetaking || !flat ? scanner : undefined;
  const errors = findings.filter(isError);
  const shown = live || importing.length > 0 ? undefined : flat;
  const hasPoorFinger = shown?.boxes.some((box) => isPoor(box, qualityThreshold)) ?? false;
  const isSendable = shown !== undefined && errors.length === 0;
  const isGood = isSendable && !hasPoorFinger && unboxedFingers(draft, shown).length === 0;
  const isDue = isGood && shown.notices.length === 0 && shown.imageId === freshImageId;

  const take = (file: File): void => void importFlat(position, file, 'livescan');

  function send(): void {
    update({ freshImageId: undefined });
    startSending(async () => update({ captureProblem: await buildPacket() }));
  }

  function accept(): void {
    if (isSending || importing.length > 0) return;
    if (live) return showFlat(position);
    showErrorsOn('applicant');
    if (isSendable) send();
    else setAttempts(attempts + 1);
  }

  const sendUnasked = useEffectEvent(send);
  useEffect(() => {
    if (isDue) sendUnasked();
  }, [isDue]);
  usePedal('accept', accept);

  // No Cancel: a control number is spent at once. The next screen offers a recall while the packet is still here.
  if (isSending) return <Loading label={t('verification.sending')} />;
  return (
    <>
      <ProblemNotice problem={captureProblem} />
      {attempts > 0 && !live && (
        <ErrorSummary entries={summaryEntries(t, errors, focusFinding)} attempts={attempts} />
      )}
      <div className="capture">
        {flatState(draft, position) === 'skipped' ? (
          <div className="invitation card">
            <Notice tone="warning">{t('verification.no-finger')}</Notice>
          </div>
        ) : (
          <DropArea onFile={take}>
            <Platen position={position} live={live} onFile={take} />
          </DropArea>
        )}
        <aside className="finger-panel" aria-label={t('capture.panel')}>
          <SpoofNotice />
          {hasPoorFinger && <Notice tone="warning">{t('verification.poor')}</Notice>}
          {shown && <FingerPanel position={position} isLive={false} findings={errors} />}
          <StationDetails findings={findings} />
          <FlatChoice position={position} />
          <PracticeChoice />
        </aside>
      </div>
      <ActionBar>
        <FlatActions position={position} isLive={live !== undefined} isFaulty={!isGood} onFile={take} />
        {!live && (
          <button
            type="button"
            className={isGood ? 'button primary' : 'button'}
            aria-keyshortcuts={PEDAL_KEYS.accept}
            onClick={accept}
          >
            <Send /> {t('verification.send')} <kbd aria-hidden>{PEDAL_KEYS.accept}</kbd>
          </button>
        )}
      </ActionBar>
    </>
  );
}
