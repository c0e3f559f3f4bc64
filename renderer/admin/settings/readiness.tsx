import { useCallback, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { hrefOf, type PageName } from '../../shared/route.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { useCentral, useSession } from '../../shared/station/store.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import {
  accountsReadiness,
  backupReadiness,
  centralReadiness,
  devicesReadiness,
  numbersReadiness,
  retentionReadiness,
  transportReadiness,
  type ReadinessCheck,
} from './readiness-checks.ts';

function useCheck<T>(
  read: () => Promise<Result<T>>,
  judge: (value: T) => ReadinessCheck,
): ReadinessCheck | undefined {
  const answer = useAsync(read);
  return answer && (answer.ok ? judge(answer.value) : { tone: 'error', key: 'unreadable' });
}

function Part({ page, check }: { page: PageName; check?: ReadinessCheck }): ReactElement {
  const { t } = useTranslation();
  return (
    <li>
      <a href={hrefOf({ page })}>{t(`app.pages.${page}`)}</a>
      {check && <Badge tone={check.tone}>{t(`settings.readiness.tones.${check.tone}`)}</Badge>}
      <p>{check ? t(`settings.readiness.${check.key}`, { ...check.params }) : t('app.loading')}</p>
    </li>
  );
}

/** What a central server would see to. */
function OwnParts(): ReactElement {
  const {
    mode,
    settings: { agency },
  } = useSession();
  const readNumbers = useCallback(() => host.readNumbers({ agency }), [agency]);
  return (
    <>
      <Part page="accounts" check={useCheck(host.readDirectory, accountsReadiness)} />
      <Part
        page="numbers"
        check={useCheck(readNumbers, (view) => numbersReadiness(view, { agency, mode }))}
      />
      <Part page="transport" check={useCheck(host.readTransport, transportReadiness)} />
    </>
  );
}

function Parts(): ReactElement {
  const central = useCentral();
  return (
    <ol>
      {central ? <Part page="central" check={centralReadiness(central)} /> : <OwnParts />}
      <Part page="devices" check={devicesReadiness(useScanner())} />
      <Part page="backup" check={useCheck(host.readBackups, backupReadiness)} />
      <Part page="retention" check={useCheck(host.readRetention, retentionReadiness)} />
    </ol>
  );
}

/** Tells an administrator what set-up has left to do before the first applicant. Others see nothing. */
export function Readiness(): ReactNode {
  const { t } = useTranslation();
  const { rights, mode } = useSession();
  if (mode === 'training' || !rights.includes('administer')) return null;
  return (
    <section className="card readiness">
      <h2>{t('settings.readiness.title')}</h2>
      <Parts />
    </section>
  );
}
