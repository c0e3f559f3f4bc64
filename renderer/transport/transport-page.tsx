import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TransportView } from '../../core/contract/transport.ts';
import type { Result } from '../../core/result.ts';
import { DEFAULT_TRANSPORT } from '../../core/transport/settings.ts';
import { host } from '../app/host.ts';
import { useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { TransportForm } from './transport-form.tsx';

const BLANK: TransportView = {
  settings: DEFAULT_TRANSPORT,
  held: { smtp: false, mailbox: false, privateKey: false },
};

const read = (): Promise<Result<TransportView>> => host.readTransport();

function StoredSettings(): ReactElement {
  const stored = useAnswer(read);
  if (!stored) return <Loading />;
  return (
    <>
      {!stored.ok && <ProblemNotice problem={stored.error} />}
      <TransportForm initial={stored.ok ? stored.value : BLANK} />
    </>
  );
}

export function TransportPage(): ReactElement {
  const { t } = useTranslation();
  const { mode } = useSession();
  return (
    <Page title={t('app.pages.transport')}>
      {mode === 'training' ? <Notice tone="info">{t('transport.training')}</Notice> : <StoredSettings />}
    </Page>
  );
}
