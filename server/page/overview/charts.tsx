import { useCallback, useState, type ReactElement } from 'react';
import { SIGN_IN_MODES } from '../../../core/contract/session.ts';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Radios } from '../../../renderer/shared/ui/choices.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import type { Statistics } from '../../monitoring/statistics.ts';
import { call } from '../shared/call.ts';
import { useRefresh } from '../shared/use-refresh.ts';
import { BarTable } from './bar-table.tsx';
import { ColumnChart } from './column-chart.tsx';
import { spelledDuration } from './duration.ts';

const PERIODS = ['7', '30', '90'] as const;
const REFRESH_MS = 60_000;

export function Charts(): ReactElement {
  const { t } = useWording();
  const [days, setDays] = useState<string>('30');
  const [mode, setMode] = useState<(typeof SIGN_IN_MODES)[number]>('production');
  return (
    <>
      <div className="page-heading chart-choices">
        <h2>{t('overview.activity')}</h2>
        <Radios
          id="period"
          label={t('overview.period')}
          choices={PERIODS.map((value) => ({ value, label: t('overview.days', { days: value }) }))}
          value={days}
          onChange={setDays}
        />
        <Radios
          id="mode"
          label={t('account.mode')}
          choices={SIGN_IN_MODES.map((value) => ({ value, label: t(`app.modes.${value}`) }))}
          value={mode}
          onChange={setMode}
        />
      </div>
      {/* The key keeps a late answer for one choice from being shown under another. */}
      <ChosenCharts key={mode + days} mode={mode} days={Number(days)} />
    </>
  );
}

function ChosenCharts({ mode, days }: { mode: (typeof SIGN_IN_MODES)[number]; days: number }): ReactElement {
  const data = useHostData(useCallback(() => call('statistics', { mode, days }), [mode, days]));
  useRefresh(data.refresh, REFRESH_MS);
  return (
    <div className="charts">
      <WhenLoaded data={data}>{(statistics) => <Figures {...statistics} />}</WhenLoaded>
    </div>
  );
}

function Figures({ days, times, rejected, causes, stations }: Statistics): ReactElement {
  const { t, language } = useWording();
  const spelledDay = (day: string): string =>
    new Date(day).toLocaleDateString(localeOf(language), { month: 'short', day: 'numeric', timeZone: 'UTC' });
  const bands = times.map(({ fromSeconds, toSeconds, counts }) => {
    const [from, to] = [spelledDuration(t, fromSeconds), toSeconds && spelledDuration(t, toSeconds)];
    return to
      ? { label: t('overview.between', { from, to }), tick: `< ${to}`, counts }
      : { label: `≥ ${from}`, counts };
  });
  return (
    <div className="columns uneven">
      <ColumnChart
        name="volume"
        columns={days.map(({ day, counts }) => ({ label: spelledDay(day), counts }))}
      />
      <ColumnChart name="time" columns={bands} />
      <BarTable
        name="causes"
        rows={causes.map(({ code, count }) => ({
          key: code,
          label: code || t('overview.no-code'),
          count,
          whole: rejected,
        }))}
      />
      <BarTable
        name="stations"
        rows={stations.map(({ id, name, count, sent }) => ({
          key: id,
          label: name,
          count,
          whole: sent,
        }))}
      />
    </div>
  );
}
