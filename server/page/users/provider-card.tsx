import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Radios } from '../../../renderer/shared/ui/choices.tsx';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { TextInput } from '../../../renderer/shared/ui/text-input.tsx';
import { emptyFault, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import { call, type Answer } from '../shared/call.ts';
import type { Apply } from './user-dialogs.tsx';

const CLAIMS = ['email', 'preferred_username'] as const;

type Props = Omit<Answer<'listUsers'>, 'users'> & { apply: Apply };

export function ProviderCard(props: Props): ReactElement {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  const { provider } = props;
  return (
    <section className="card page-heading">
      <div>
        <h2>{t('console.provider.title')}</h2>
        <p className="lead" translate={provider ? 'no' : undefined}>
          {provider?.issuer ?? t('console.provider.none')}
        </p>
      </div>
      <button className="button" onClick={() => setOpen(true)}>
        {t('console.provider.configure')}
      </button>
      {isOpen && <ProviderDialog {...props} onClose={() => setOpen(false)} />}
    </section>
  );
}

function ProviderDialog({
  provider,
  callbackPath,
  apply,
  onClose,
}: Props & { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({
    issuer: '',
    clientId: '',
    claim: CLAIMS[0],
    ...provider,
    clientSecret: '',
  });
  const isEnding = provider !== null && typed.issuer.trim() === '';
  const request = useRequest(
    isEnding ? {} : { issuer: emptyFault(typed.issuer.trim()), clientId: emptyFault(typed.clientId.trim()) },
    { 'console.provider.not-https': 'issuer', 'console.provider.unreachable': 'issuer' },
  );
  const input = (id: 'issuer' | 'clientId' | 'clientSecret', note?: string): ReactElement => (
    <TextInput
      {...request.control(id)}
      type={id === 'clientSecret' ? 'password' : 'text'}
      label={t(`console.provider.${id}`)}
      note={provider && note}
      value={typed[id]}
      onChange={(value) => setTyped({ ...typed, [id]: value })}
    />
  );
  return (
    <FormDialog
      title={t('console.provider.title')}
      action={t(isEnding ? 'console.provider.end' : 'console.provider.save')}
      request={request}
      danger={isEnding}
      onSubmit={() => apply(call('setProvider', isEnding ? null : typed))}
      onClose={onClose}
    >
      <div className="stack">
        <p>
          {t('console.provider.register')} <strong translate="no">{location.origin + callbackPath}</strong>
        </p>
        <div>
          {input('issuer', t('console.provider.issuer-note'))}
          {input('clientId')}
          {input('clientSecret', t('console.provider.secret-note'))}
          <Radios
            id="claim"
            label={t('console.provider.claim')}
            choices={CLAIMS.map((value) => ({ value, label: t(`console.provider.claims.${value}`) }))}
            note={t('console.provider.claim-note')}
            value={typed.claim}
            onChange={(claim) => setTyped({ ...typed, claim })}
          />
        </div>
      </div>
    </FormDialog>
  );
}
