import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { joinCentral } from '../../shared/station/store.ts';
import { Form } from '../../shared/ui/form.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { Notice } from '../../shared/ui/notice.tsx';
import { emptyFault, useRequest } from '../../shared/ui/use-request.ts';
import { Refusal } from '../../shared/ui/form-ending.tsx';

/** `renew` is for a station that has joined, and needs a new certificate. */
export function JoinForm({ purpose }: { purpose: 'join' | 'renew' }): ReactElement {
  const { t } = useTranslation();
  const [code, setCode] = useState('');
  const request = useRequest({ 'joining-code': emptyFault(code) }, { 'central.not-a-code': 'joining-code' });
  const submit = (): Promise<void> => request.send(() => joinCentral(code));
  return (
    <section className="card" aria-labelledby="join-title">
      <h2 id="join-title">{t(`central.${purpose}.title`)}</h2>
      <Form className="join-form" onSubmit={submit}>
        <TextInput
          {...request.control('joining-code')}
          label={t('central.code')}
          note={t(`central.${purpose}.note`)}
          value={code}
          onChange={setCode}
        />
        <button className="button primary" aria-busy={request.isBusy}>
          {t(`central.${purpose}.action`)}
        </button>
        <Refusal request={request} />
        {request.isDone && <Notice tone="success">{t('central.renew.done')}</Notice>}
      </Form>
    </section>
  );
}
