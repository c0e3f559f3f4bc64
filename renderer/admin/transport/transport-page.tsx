import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TransportView } from '../../../core/contract/transport.ts';
import { DEFAULT_TRANSPORT } from '../../../core/station/transport/settings.ts';
import { host } from '../../shared/host/host.ts';
import { useHostData } from '../../shared/ui/host-data.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ModeNote } from '../mode-note.tsx';
import { TransportForm } from './transport-form.tsx';

/** Stands in for settings that cannot be read, so that they can be replaced. */
const BLANK: TransportView = {
  settings: DEFAULT_TRANSPORT,
  held: { smtp: false, mailbox: false, privateKey: false },
};

export function TransportPage(): ReactElement {
  const { t } = useTranslation();
  const { result, replace } = useHostData(host.readTransport);
  return (
    <Page title={t('app.pages.transport')}>
      <ModeNote />
      {result?.ok === false && <ProblemNotice problem={result.error} />}
      {result ? <TransportForm saved={result.ok ? result.value : BLANK} onSaved={replace} /> : <Loading />}
    </Page>
  );
}
