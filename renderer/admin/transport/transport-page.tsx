import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TestedStep, TransportChange, TransportView } from '../../../core/contract/transport.ts';
import type { Result } from '../../../core/result.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { useOutbox } from '../../cases/outbox/store.ts';
import { host } from '../../shared/host/host.ts';
import { refreshStation, useCentral, useSession } from '../../shared/station/store.ts';
import { TransportForm } from '../../shared/transport/transport-form.tsx';
import { useHostData } from '../../shared/ui/host-data.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ModeNote } from '../mode-note.tsx';

/** Stands in for settings that cannot be read, so that they can be replaced. */
const BLANK: TransportView = {
  settings: DEFAULT_TRANSPORT,
  held: { smtp: false, mailbox: false, privateKey: false },
};

function test(change: TransportChange, signal: AbortSignal): Promise<Result<TestedStep[]>> {
  signal.addEventListener('abort', () => void host.cancelTransportTest());
  return host.testTransport(change);
}

export function TransportPage(): ReactElement {
  const { t } = useTranslation();
  const { result, replace } = useHostData(host.readTransport);
  const { mode, settings } = useSession();
  const isJoined = useCentral()?.agency?.identifier === settings.agency;
  const isViaServer = useOutbox(({ state }) => state?.viaServer !== undefined);

  async function save(change: TransportChange): Promise<Result<TransportView>> {
    const saved = await host.saveTransport(change);
    if (!saved.ok) return saved;
    replace(saved.value);
    // The session holds test mode's destination.
    await refreshStation();
    return saved;
  }

  return (
    <Page title={t('app.pages.transport')}>
      <ModeNote />
      {isViaServer && <Notice tone="info">{t('via-server.in-use')}</Notice>}
      {result?.ok === false && <ProblemNotice problem={result.error} />}
      {result ? (
        <TransportForm
          listFolder={host.listFolder}
          mode={mode}
          words={isJoined ? 'via-server' : undefined}
          saved={result.ok ? result.value : BLANK}
          onSave={save}
          onTest={test}
        />
      ) : (
        <Loading />
      )}
    </Page>
  );
}
