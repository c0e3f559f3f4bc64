import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AccessoryStatus, PedalAction, ScannerStatus } from '../../../core/devices/devices.ts';
import { chooseScanner, refreshDevices, useDevices, useScanner } from '../../shared/station/devices.ts';
import { useSession } from '../../shared/station/store.ts';
import { Failure } from '../../shared/ui/host-data.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Badge, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { usePedal } from './pedal.ts';
import { scannerName } from './scanner-state.tsx';
import { SerialPorts } from './serial-ports.tsx';
import { spoofCheckOf } from './spoof-notice.tsx';
import { TestCapture } from './test-capture.tsx';

export function DevicesPage(): ReactElement {
  const { t } = useTranslation();
  const { report, failure } = useDevices();
  const [testedId, setTestedId] = useState<string>();
  const { rights, mode } = useSession();
  if (!report) {
    return (
      <Page title={t('app.pages.devices')}>
        {failure ? <Failure problem={failure} onRetry={() => void refreshDevices()} /> : <Loading />}
      </Page>
    );
  }
  const tested = report.scanners.find(({ id }) => id === testedId);

  return (
    <Page title={t('app.pages.devices')}>
      <div className="columns">
        <section className="card stack">
          <h2>{t('devices.scanners')}</h2>
          {report.scanners.every(({ refusal }) => refusal) && <p>{t('devices.no-scanners')}</p>}
          <ul className="device-list">
            {report.scanners.map((scanner) => (
              <Scanner key={scanner.id} scanner={scanner} onTest={() => setTestedId(scanner.id)} />
            ))}
          </ul>
          {report.problems.map((problem, index) => (
            <ProblemNotice key={index} tone="info" problem={problem} />
          ))}
        </section>
        {tested ? (
          <TestCapture key={tested.id} scanner={tested} onClose={() => setTestedId(undefined)} />
        ) : (
          <div className="stack">
            <Accessories accessories={report.accessories} />
            {(rights.includes('administer') || mode === 'training') && <SerialPorts />}
          </div>
        )}
      </div>
    </Page>
  );
}

function Scanner({ scanner, onTest }: { scanner: ScannerStatus; onTest: () => void }): ReactElement {
  const { t } = useTranslation();
  const { id, equipment, takes, state, refusal } = scanner;
  const isInUse = useScanner()?.id === id;
  const spoofCheck = spoofCheckOf(scanner);
  return (
    <li aria-label={scannerName(t, scanner)}>
      <div className="actions">
        <h3>{scannerName(t, scanner)}</h3>
        <Badge tone={refusal ? 'warning' : 'success'}>
          {t(`devices.states.${refusal ? 'refused' : state}`)}
        </Badge>
        {isInUse && <Badge tone="info">{t('devices.states.in-use')}</Badge>}
      </div>
      <p className="lead">
        {[equipment.make, t('devices.serial-number', { ...equipment }), t(`devices.takes.${takes}`)].join(
          ' · ',
        )}
      </p>
      {spoofCheck && !refusal && <p>{t(`devices.spoof-check.${spoofCheck}`)}</p>}
      {refusal ? (
        <p>{problemText(t, refusal)}</p>
      ) : (
        <div className="actions">
          <button className="button" onClick={onTest}>
            {t('devices.test')}
          </button>
          {!isInUse && (
            <button className="button" onClick={() => chooseScanner(id)}>
              {t('devices.use')}
            </button>
          )}
        </div>
      )}
    </li>
  );
}

function Accessories({ accessories }: { accessories: readonly AccessoryStatus[] }): ReactElement {
  const { t } = useTranslation();
  const [heard, setHeard] = useState<PedalAction>();
  usePedal('retake', () => setHeard('retake'));
  usePedal('capture', () => setHeard('capture'));
  usePedal('accept', () => setHeard('accept'));

  return (
    <section className="card">
      <h2>{t('devices.accessories')}</h2>
      {accessories.length === 0 && <p>{t('devices.no-accessories')}</p>}
      <ul className="device-list">
        {accessories.map(({ id, kind, name, problem }) => (
          <li key={id}>
            <div className="actions">
              <h3>{name}</h3>
              <Badge tone={problem ? 'error' : 'success'}>
                {t(problem ? 'devices.states.fault' : 'devices.states.ready')}
              </Badge>
            </div>
            <p className="lead">{t(`devices.kinds.${kind}`)}</p>
            <ProblemNotice problem={problem} />
          </li>
        ))}
      </ul>
      <output>{heard && t('devices.heard', { action: t(`devices.actions.${heard}`) })}</output>
    </section>
  );
}
