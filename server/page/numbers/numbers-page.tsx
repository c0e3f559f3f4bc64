import type { ReactElement } from 'react';
import { spelledDate } from '../../../renderer/shared/format.ts';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Badge, Notice } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { Table } from '../../../renderer/shared/ui/table.tsx';
import type { Share, Usage } from '../../numbers/usage.ts';
import { call } from '../shared/call.ts';
import { RestoredCard } from './restored-card.tsx';

const COLUMNS = ['agency', 'mode', 'tcns', 'today', 'fullest'].map(
  (name) => `numbers-console.columns.${name}`,
);

const readNumbers = (): ReturnType<typeof call<'readNumbers'>> => call('readNumbers', null);

function ShareCell({ share: { taken, all, isHigh }, day }: { share: Share; day?: string }): ReactElement {
  const { t, language } = useWording();
  const percent = (taken / all).toLocaleString(localeOf(language), {
    style: 'percent',
    minimumFractionDigits: 1,
  });
  return (
    <td>
      <strong>{percent}</strong> {isHigh && <Badge tone="warning">{t('numbers-console.high')}</Badge>}
      <div>{t(day ? 'numbers-console.taken-on' : 'numbers-console.taken', { taken, all, day })}</div>
    </td>
  );
}

function UsageRow({ usage: { agency, mode, tcns, days } }: { usage: Usage }): ReactElement {
  const { t, language } = useWording();
  const fullest = days
    .slice(1)
    .reduce((most, day) => (day.taken / day.all > most.taken / most.all ? day : most));
  return (
    <tr>
      <th scope="row">{agency}</th>
      <td>{t(`app.modes.${mode}`)}</td>
      <ShareCell share={tcns} />
      <ShareCell share={days[0]!} />
      <ShareCell share={fullest} day={spelledDate(fullest.date, language)} />
    </tr>
  );
}

export function NumbersPage(): ReactElement {
  const { t } = useWording();
  const data = useHostData(readNumbers);
  return (
    <Page title={t('numbers-console.title')}>
      <p className="lead">{t('numbers-console.how')}</p>
      <WhenLoaded data={data}>
        {({ usage, restored }) => (
          <>
            {restored && <RestoredCard {...restored} onReopened={data.refresh} />}
            {usage.length === 0 ? (
              <Notice tone="info">{t('numbers-console.none')}</Notice>
            ) : (
              <Table columns={COLUMNS}>
                {usage.map((each) => (
                  <UsageRow key={`${each.agency} ${each.mode}`} usage={each} />
                ))}
              </Table>
            )}
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}
