import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { call } from '../shared/call.ts';

export function MetricsCard(): ReactElement {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);
  const [token, setToken] = useState<string>();
  const request = useRequest();
  return (
    <section className="card page-heading has-paths">
      <div>
        <h2>{t('overview.token.title')}</h2>
        <p className="lead">{t('overview.token.lead')}</p>
      </div>
      <button className="button" onClick={() => setAsking(true)}>
        {t('overview.token.make')}
      </button>
      {token && (
        <Notice tone="success">
          {t('overview.token.once')} <code translate="no">{token}</code>
        </Notice>
      )}
      {isAsking && (
        <FormDialog
          title={t('overview.token.title')}
          action={t('overview.token.make')}
          request={request}
          onSubmit={() => ifOk(call('newMetricsToken', {}), setToken)}
          onClose={() => setAsking(false)}
        >
          <p>{t('overview.token.warning')}</p>
        </FormDialog>
      )}
    </section>
  );
}
