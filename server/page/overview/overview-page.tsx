import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem, Result } from '../../../core/result.ts';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Notice, ProblemWords } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import type { AlarmArea, Overview } from '../../monitoring/overview.ts';
import { call } from '../shared/call.ts';
import { useRefresh } from '../shared/use-refresh.ts';
import { Charts } from './charts.tsx';
import { StateCards } from './state-cards.tsx';

const REFRESH_MS = 10_000;

/** Where an alarm is mended, unless it names a page. */
const PAGE_OF: Readonly<Record<AlarmArea, string>> = {
  packets: 'packets',
  numbers: 'numbers',
  stations: 'stations',
  audit: 'audit',
  settings: 'agencies',
};

const readOverview = (): Promise<Result<Overview>> => call('overview', {});

export function OverviewPage(): ReactElement {
  const { t, language } = useWording();
  const data = useHostData(readOverview);
  useRefresh(data.refresh, REFRESH_MS);
  const at = data.result?.ok && spelledInstant(data.result.value.at, language);
  return (
    <Page title={t('overview.title')} aside={at && <p className="lead">{t('overview.at', { at })}</p>}>
      <WhenLoaded data={data}>
        {(overview) => (
          <>
            <Verdict alarms={overview.alarms} />
            <StateCards overview={overview} />
            <Alarms alarms={overview.alarms} />
          </>
        )}
      </WhenLoaded>
      <Charts />
    </Page>
  );
}

function Verdict({ alarms }: Pick<Overview, 'alarms'>): ReactElement {
  const { t } = useTranslation();
  const count = Object.values(alarms).flat().length;
  return (
    <Notice tone={count === 0 ? 'success' : 'warning'}>
      <strong className="verdict">
        {count === 0 ? t('overview.well') : t('overview.unwell', { count })}
      </strong>
    </Notice>
  );
}

function Alarms({ alarms }: Pick<Overview, 'alarms'>): ReactElement | null {
  const { t } = useTranslation();
  const items = (Object.entries(alarms) as [AlarmArea, Problem[]][]).flatMap(([area, problems]) =>
    problems.map((problem, index) => (
      <li key={`${area}/${index}`}>
        <a href={`#/${problem.params?.page ?? PAGE_OF[area]}`}>
          <ProblemWords problem={problem} />
        </a>
      </li>
    )),
  );
  if (items.length === 0) return null;
  return (
    <section className="card alarms">
      <h2>{t('overview.alarms')}</h2>
      <ul>{items}</ul>
    </section>
  );
}
