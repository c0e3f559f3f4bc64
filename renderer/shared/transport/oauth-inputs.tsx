import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isSameApplication, oauthOf } from '../../../core/station/transport/oauth.ts';
import { CREDENTIALS, PROVIDERS, type OAuthSettings } from '../../../core/station/transport/settings.ts';
import { Radios } from '../ui/choices.tsx';
import { TextInput } from '../ui/text-input.tsx';
import type { MailProps } from './mail-props.ts';
import { PemInput } from './pem-input.tsx';
import { SettingInput } from './setting-input.tsx';

const FIELDS_BY_PROVIDER = {
  microsoft: ['tenant', 'clientId'],
  other: ['tokenUrl', 'scope', 'clientId'],
} as const;

export function OAuthInputs({ mail, secrets, saved, request, onChange }: MailProps): ReactElement {
  const { t } = useTranslation();
  const oauth = oauthOf(mail);
  const held = isSameApplication(mail, saved.settings.mail) ? saved.held : undefined;
  const change = (part: Partial<OAuthSettings>): void => onChange({ ...mail, oauth: { ...oauth, ...part } });

  return (
    <section className="card" aria-labelledby="oauth">
      <h2 id="oauth">{t('transport.steps.token')}</h2>
      <Radios
        id="provider"
        label={t('transport.labels.provider')}
        choices={PROVIDERS.map((value) => ({ value, label: t(`transport.providers.${value}`) }))}
        value={oauth.provider}
        onChange={(provider) => change({ provider })}
      />
      {FIELDS_BY_PROVIDER[oauth.provider].map((name) => (
        <SettingInput key={name} name={name} of={oauth} request={request} onChange={change} />
      ))}
      <Radios
        id="credential"
        label={t('transport.labels.credential')}
        choices={CREDENTIALS.map((value) => ({ value, label: t(`transport.credentials.${value}`) }))}
        value={oauth.credential}
        onChange={(credential) => change({ credential })}
      />
      {oauth.credential === 'secret' ? (
        <TextInput
          {...request.control('clientSecret')}
          label={t('transport.labels.clientSecret')}
          type="password"
          autoComplete="new-password"
          note={t(held?.clientSecret ? 'transport.notes.held-secret' : 'transport.notes.clientSecret')}
          value={secrets.clientSecret ?? ''}
          onChange={(typed) => onChange(mail, { clientSecret: typed.trim() || undefined })}
        />
      ) : (
        <div className="stack">
          <PemInput
            {...request.control('applicationCertificate')}
            name="applicationCertificate"
            isPresent={oauth.certificate !== ''}
            onChange={(certificate) => change({ certificate })}
          />
          <PemInput
            {...request.control('clientKey')}
            name="clientKey"
            isPresent={Boolean(secrets.clientKey ?? held?.clientKey)}
            onChange={(clientKey) => onChange(mail, { clientKey })}
          />
        </div>
      )}
    </section>
  );
}
