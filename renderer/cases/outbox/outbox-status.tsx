import { Inbox, Send, TriangleAlert } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isStopped } from '../../../core/station/transport/stop.ts';
import { hrefOf } from '../../shared/route.ts';
import { useOutbox, watchOutbox } from './store.ts';

/** It is in the header for as long as someone is signed in, so it also keeps the outbox's store current. */
export function OutboxStatus(): ReactElement {
  const { t } = useTranslation();
  const { state, problem } = useOutbox();
  useEffect(watchOutbox, []);

  const { queued = 0, inTray = 0 } = state ?? {};
  const isTroubled = (problem ?? state?.problem) !== undefined;
  const trouble = isStopped(state?.problem) ? 'outbox.link.stopped' : 'outbox.link.trouble';
  const label = t(isTroubled ? trouble : 'outbox.link.well');
  const details = [
    t('outbox.waiting', { count: queued }),
    ...(inTray > 0 ? [t('outbox.in-tray', { count: inTray })] : []),
  ].join(', ');
  return (
    <a
      className={isTroubled ? 'outbox-status trouble' : 'outbox-status'}
      href={hrefOf({ page: 'outbox' })}
      title={details}
    >
      {isTroubled ? <TriangleAlert /> : <Send />} {label}
      {queued > 0 && <span className="count">{queued}</span>}
      {inTray > 0 && <Inbox />}
    </a>
  );
}
