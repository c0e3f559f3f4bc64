import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Badge, type Tone } from '../../../renderer/shared/ui/notice.tsx';
import type { Overview } from '../../monitoring/overview.ts';
import type { LinkState } from '../../packets/link-states.ts';
import { spelledDuration } from './duration.ts';

function conditionOf({ kind, problem, isPaused, lastSuccessAt }: LinkState): [string, Tone] {
  if (kind === 'none') return ['none', 'warning'];
  if (problem) return ['down', 'error'];
  if (isPaused) return ['paused', 'warning'];
  if (kind === 'simulator') return ['simulated', 'info'];
  return lastSuccessAt ? ['up', 'success'] : ['untried', 'info'];
}

function Card({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  return (
    <section className="card stack">
      <h2>{t(`overview.cards.${name}`)}</h2>
      {children}
    </section>
  );
}

/** Production's state stands first and large. That of test mode is added only where it is in use. */
export function StateCards({
  overview: { at, links, stations, alarms },
}: {
  overview: Overview;
}): ReactElement {
  const { t } = useTranslation();
  const link = links.find(({ mode }) => mode === 'production')!;
  const test = links.find(({ mode, kind, held }) => mode === 'test' && (kind !== 'none' || held > 0));
  const [condition, tone] = conditionOf(link);
  const since = (time: string): string => spelledDuration(t, (Date.parse(at) - Date.parse(time)) / 1000, 2);
  const inTest = (state: string): ReactElement => <p className="lead">{t('overview.in-test', { state })}</p>;
  return (
    <div className="state-cards">
      <Card name="link">
        <Badge tone={tone}>{t(`overview.link.${condition}`)}</Badge>
        {link.lastSuccessAt && <p>{t('overview.last-contact', { since: since(link.lastSuccessAt) })}</p>}
        {test && inTest(t(`overview.link.${conditionOf(test)[0]}`))}
      </Card>
      <Card name="queue">
        <Badge tone={link.held > 0 ? 'info' : 'success'}>{t('overview.held', { count: link.held })}</Badge>
        {link.oldestHeldAt && <p>{t('overview.oldest', { waited: since(link.oldestHeldAt) })}</p>}
        {test && inTest(t('overview.held', { count: test.held }))}
      </Card>
      <Card name="stations">
        <Badge tone={stations.silent > 0 ? 'warning' : 'success'}>
          {t('overview.silent-count', { count: stations.silent })}
        </Badge>
        <p>{t('overview.active', { count: stations.active })}</p>
        {stations['never-joined'] > 0 && (
          <p className="lead">{t('overview.invited', { count: stations['never-joined'] })}</p>
        )}
      </Card>
      <Card name="numbers">
        <Badge tone={alarms.numbers.length > 0 ? 'warning' : 'success'}>
          {t('overview.numbers', { count: alarms.numbers.length })}
        </Badge>
      </Card>
    </div>
  );
}
