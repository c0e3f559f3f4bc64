import { useCallback, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { hrefOf, type PageName } from '../../shared/route.ts';
import { useScanner } from '../../shared/station/devices.ts';
import { useSession } from '../../shared/station/store.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { useAnswer } from '../../shared/ui/use-async.ts';
import {
  accountsStanding,
  backupStanding,
  devicesStanding,
  numbersStanding,
  retentionStanding,
  transportStanding,
  type Standing,
} from './readiness-checks.ts';

function useStanding<T>(read: () => Promise<Result<T>>, judge: (value: T) => Standing): Standing | undefined {
  const answer = useAnswer(read);
  return answer && (answer.ok ? judge(answer.value) : { tone: 'error', key: 'unreadable' });
}

function Part({ page, standing }: { page: PageName; standing?: Standing }): ReactElement {
  const { t } = useTranslation();
  return (
    <li>
      <a href={hrefOf({ page })}>{t(`app.pages.${page}`)}</a>
      {standing && <Badge tone={standing.tone}>{t(`settings.readiness.tones.${standing.tone}`)}</Badge>}
      <p>{standing ? t(`settings.readiness.${standing.key}`, { ...standing.params }) : t('app.loading')}</p>
    </li>
  );
}

function Parts(): ReactElement {
  const {
    mode,
    settings: { agency },
  } = useSession();
  const readNumbers = useCallback(() => host.readNumbers({ agency }), [agency]);
  return (
    <ol>
      <Part page="accounts" standing={useStanding(host.readDirectory, accountsStanding)} />
      <Part
        page="numbers"
        standing={useStanding(readNumbers, (view) => numbersStanding(view, { agency, mode }))}
      />
      <Part page="transport" standing={useStanding(host.readTransport, transportStanding)} />
      <Part page="devices" standing={devicesStanding(useScanner())} />
      <Part page="backup" standing={useStanding(host.readBackups, backupStanding)} />
      <Part page="retention" standing={useStanding(host.readRetention, retentionStanding)} />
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
