import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import type { Policy } from '../../../core/station/policy.ts';
import { CountSelect } from '../../../renderer/shared/settings/count-select.tsx';
import { IdleInput, QualityInputs } from '../../../renderer/shared/settings/policy-inputs.tsx';
import { replyFaults, ReplyInputs } from '../../../renderer/shared/settings/reply-inputs.tsx';
import { Checkbox } from '../../../renderer/shared/ui/choices.tsx';
import { FormEnding } from '../../../renderer/shared/ui/form-ending.tsx';
import { Form } from '../../../renderer/shared/ui/form.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Badge } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { call } from '../shared/call.ts';

const OFFLINE_DAYS = [1, 2, 3, 7, 14, 30, 60, 90];

const readPolicy = (): Promise<Result<Policy>> => call('readPolicy', undefined);

export function SettingsPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(readPolicy);
  return (
    <Page title={t('app.pages.settings')}>
      <p className="lead">{t('settings-console.policy.lead')}</p>
      <WhenLoaded data={data}>{(policy) => <PolicyForm before={policy} onSaved={data.replace} />}</WhenLoaded>
    </Page>
  );
}

function PolicyForm({ before, onSaved }: { before: Policy; onSaved: (saved: Policy) => void }): ReactElement {
  const { t } = useTranslation();
  const [changed, setChanged] = useState<Partial<Policy>>();
  const after = { ...before, ...changed };
  const request = useRequest(replyFaults(after));

  function change(part: Partial<Policy>): void {
    setChanged({ ...changed, ...part });
    request.forget();
  }

  const save = (): Promise<void> =>
    request.send(() =>
      ifOk(call('editPolicy', { before, after }), ({ value }) => {
        onSaved(value);
        setChanged(undefined);
      }),
    );

  return (
    <Form className="stack" onSubmit={save}>
      <div className="columns uneven">
        <div className="stack">
          <section className="card">
            <h2>{t('settings.enrolments')}</h2>
            <QualityInputs settings={after} onChange={change} />
            <Checkbox
              label={t('settings.future-use')}
              checked={after.offerFutureUse}
              onChange={(offerFutureUse) => change({ offerFutureUse })}
            />
          </section>
          <section className="card">
            <h2>{t('settings-console.policy.access')}</h2>
            <IdleInput settings={after} onChange={change} />
            <CountSelect
              id="offline-days"
              label={t('settings-console.policy.offline-days')}
              note={t('settings-console.policy.offline-note')}
              usual={OFFLINE_DAYS}
              value={after.offlineDays}
              onChange={(offlineDays) => change({ offlineDays })}
            />
          </section>
        </div>
        <section className="card">
          <h2>{t('settings.replies')}</h2>
          <ReplyInputs settings={after} request={request} onChange={change} />
        </section>
      </div>
      <FormEnding
        pinned
        action={t('settings.save')}
        request={request}
        success={t('settings.saved')}
        aside={changed && <Badge tone="warning">{t('settings.unsaved')}</Badge>}
      />
    </Form>
  );
}
