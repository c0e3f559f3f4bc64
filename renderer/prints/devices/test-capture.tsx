import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { ScannerStatus } from '../../../core/devices/devices.ts';
import type { AnswerOf } from '../../../core/host.ts';
import { twoDigits } from '../../../core/two-digits.ts';
import { host } from '../../shared/host/host.ts';
import { Badge, Notice } from '../../shared/ui/notice.tsx';
import { ifOk } from '../../shared/ui/use-request.ts';
import { FlatPicture } from '../picture/flat-picture.tsx';
import { LiveView } from './live-view.tsx';
import { scannerName } from './scanner-state.tsx';

/** The right hand, or on a single-finger reader just its index. */
const LEFT_OUT = { flats: [], fingers: [3, 4, 5] } as const;

export function TestCapture({
  scanner,
  onClose,
}: {
  scanner: ScannerStatus;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const [taken, setTaken] = useState<AnswerOf<'testCapture'>>();

  return (
    <section className="card test-capture">
      <h2>{t('app.finding', { place: t('devices.test'), message: scannerName(t, scanner) })}</h2>
      {taken ? (
        <div className="live">
          <Notice tone="success">
            {t('devices.test-passed')}{' '}
            {taken.boxes.map(({ finger, nfiq }) => (
              <Badge key={finger} tone="success">
                {twoDigits(finger)} · NFIQ {nfiq}
              </Badge>
            ))}
          </Notice>
          <div className="stage">
            <FlatPicture {...taken} label={t('devices.test')} />
          </div>
        </div>
      ) : (
        <LiveView
          request={{ scannerId: scanner.id, position: 13, missing: LEFT_OUT[scanner.takes], auto: true }}
          run={(request) => ifOk(host.testCapture(request), setTaken)}
        />
      )}
      <div className="actions">
        {taken && (
          <button className="button" onClick={() => setTaken(undefined)}>
            {t('devices.test-again')}
          </button>
        )}
        <button className="button" onClick={onClose}>
          {t('devices.close')}
        </button>
        <span className="lead">{t('devices.test-note')}</span>
      </div>
    </section>
  );
}
