import { useState, type ReactElement } from 'react';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';

interface Props {
  at: string;
  unheard: { count: number; names: string[] };
  onReopened: () => void;
}

export function RestoredCard({ at, unheard: { count, names }, onReopened }: Props): ReactElement {
  const { t, language } = useWording();
  const [isAsking, setAsking] = useState(false);
  const request = useRequest();
  const unheard = (
    <Notice tone={count > 0 ? 'warning' : 'success'}>
      {count > 0
        ? t('numbers-console.restored.unheard', {
            total: count,
            names: names.join(', ') + (count > names.length ? '…' : ''),
          })
        : t('numbers-console.restored.all-heard')}
    </Notice>
  );
  return (
    <section className="card stack" aria-labelledby="restored">
      <h2 id="restored">{t('numbers-console.restored.title')}</h2>
      <p>{t('numbers-console.restored.lead', { at: spelledInstant(at, language) })}</p>
      {unheard}
      {useUser().rights.includes('administer') && (
        <div className="actions">
          <button className="button" onClick={() => setAsking(true)}>
            {t('numbers-console.restored.reopen')}
          </button>
        </div>
      )}
      {isAsking && (
        <FormDialog
          danger
          title={t('numbers-console.restored.reopen')}
          action={t('numbers-console.restored.reopen')}
          request={request}
          onSubmit={() => ifOk(call('reopenDcns', null), onReopened)}
          onClose={() => setAsking(false)}
        >
          <div className="stack">
            <p>{t('numbers-console.restored.risk')}</p>
            {count > 0 && unheard}
          </div>
        </FormDialog>
      )}
    </section>
  );
}
