import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { call } from '../shared/call.ts';
import { useRefresh } from '../shared/use-refresh.ts';
import { LinkCard } from './link-card.tsx';
import { LostStations } from './lost-stations.tsx';
import { HeldPackets, StuckPackets } from './packet-tables.tsx';

const REFRESH_MS = 5000;

export function QueuePage(): ReactElement {
  const { t } = useTranslation();
  const queue = useHostData(useCallback(() => call('readQueue', null), []));
  const { refresh } = queue;
  useRefresh(refresh, REFRESH_MS);

  return (
    <Page title={t('packets-console.queue.title')}>
      <WhenLoaded data={queue}>
        {({ links, stuck, held, lost, successors }) => (
          <>
            <div className="columns">
              {links.map((link) => (
                <LinkCard key={link.mode} link={link} onChanged={refresh} />
              ))}
            </div>
            <StuckPackets packets={stuck} onChanged={refresh} />
            {lost.length > 0 && <LostStations lost={lost} successors={successors} onChanged={refresh} />}
            {held.length > 0 && <HeldPackets packets={held} />}
          </>
        )}
      </WhenLoaded>
    </Page>
  );
}
