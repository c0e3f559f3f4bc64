import { ScanLine } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CaptureRequest } from '../../../core/contract/devices.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { FlatPicture } from '../picture/flat-picture.tsx';
import { PEDAL_KEYS, usePedal } from './pedal.ts';
import { useCapture, type RunCapture } from './use-capture.ts';

interface Props {
  request: Omit<CaptureRequest, 'captureId'>;
  run: RunCapture;
}

/** The platen, live, with what to tell the applicant. A changed request starts the capture again. */
export function LiveView(props: Props): ReactElement {
  const [round, setRound] = useState(0);
  return (
    <Round key={JSON.stringify([props.request, round])} {...props} onRetry={() => setRound(round + 1)} />
  );
}

function Round({ request, run, onRetry }: Props & { onRetry: () => void }): ReactElement {
  const { t } = useTranslation();
  const { preview, failure, trigger } = useCapture(request, run);
  usePedal('capture', failure ? onRetry : trigger);
  usePedal('retake', () => failure && onRetry());

  if (failure) {
    return (
      <div className="invitation">
        <ProblemNotice problem={failure} />
        <button
          type="button"
          className="button primary"
          aria-keyshortcuts={PEDAL_KEYS.retake}
          onClick={onRetry}
        >
          {t('app.retry')} <kbd aria-hidden>{PEDAL_KEYS.retake}</kbd>
        </button>
      </div>
    );
  }
  return (
    <div className="live">
      <div className="coaching">
        <output>{preview ? problemText(t, preview.coaching) : t('devices.starting')}</output>
        {preview && !preview.awaiting && (
          <button type="button" className="button" aria-keyshortcuts={PEDAL_KEYS.capture} onClick={trigger}>
            <ScanLine /> {t('devices.capture-now')} <kbd aria-hidden>{PEDAL_KEYS.capture}</kbd>
          </button>
        )}
      </div>
      <progress value={preview?.readiness ?? 0} aria-label={t('devices.readiness')} />
      <div className="stage">
        {preview ? (
          <FlatPicture image={preview.image} boxes={preview.boxes} label={t('devices.live')} />
        ) : (
          <Loading />
        )}
      </div>
    </div>
  );
}
