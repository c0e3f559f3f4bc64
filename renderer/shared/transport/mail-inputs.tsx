import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { forMicrosoft365, usesOAuth, withSender } from '../../../core/station/transport/oauth.ts';
import {
  isSameAccount,
  PROTOCOLS,
  SECURITIES,
  SIGN_INS,
  USUAL_PORTS,
  type MailSettings,
  type Server,
  type ServerName,
} from '../../../core/station/transport/settings.ts';
import { Radios } from '../ui/choices.tsx';
import { TextInput } from '../ui/text-input.tsx';
import type { MailProps } from './mail-props.ts';
import { OAuthInputs } from './oauth-inputs.tsx';
import { PemInput } from './pem-input.tsx';
import { SettingInput } from './setting-input.tsx';

function usualPort(mail: MailSettings, name: ServerName): number {
  return USUAL_PORTS[name === 'smtp' ? name : mail.protocol][mail[name].security];
}

function ServerInputs({
  name,
  mail,
  secrets,
  saved,
  request,
  onChange,
}: MailProps & { name: ServerName }): ReactElement {
  const { t } = useTranslation();
  const server = mail[name];
  const hasOAuth = server.signIn === 'oauth';
  const isHeld = saved.held[name] && isSameAccount(server, saved.settings.mail[name]);
  const change = (next: Server): void => onChange({ ...mail, [name]: next });
  const control = (key: string): { id: string; label: string; error?: string } => ({
    ...request.control(`${name}-${key}`),
    label: t(`transport.labels.${key}`),
  });

  /** The port changes to the usual one for the new choice, unless an unusual one was typed. */
  function choose(next: MailSettings): void {
    const port = server.port === usualPort(mail, name) ? usualPort(next, name) : server.port;
    onChange({ ...next, [name]: { ...next[name], port } });
  }

  return (
    <section className="card" aria-labelledby={name}>
      <h2 id={name}>{t(`transport.steps.${name}`)}</h2>
      {name === 'mailbox' && (
        <Radios
          {...control('protocol')}
          note={t('transport.notes.protocol')}
          choices={PROTOCOLS.map((value) => ({ value, label: value.toUpperCase() }))}
          value={mail.protocol}
          onChange={(protocol) => choose({ ...mail, protocol })}
        />
      )}
      <SettingInput name="host" id={`${name}-host`} of={server} request={request} onChange={change} />
      <Radios
        {...control('security')}
        choices={SECURITIES.map((value) => ({ value, label: t(`transport.securities.${value}`) }))}
        value={server.security}
        onChange={(security) => choose({ ...mail, [name]: { ...server, security } })}
      />
      <TextInput
        {...control('port')}
        value={String(server.port || '')}
        onChange={(port) => change({ ...server, port: Number(port.replaceAll(/\D/g, '').slice(0, 6)) })}
      />
      <Radios
        {...control('signIn')}
        choices={SIGN_INS.map((value) => ({ value, label: t(`transport.sign-ins.${value}`) }))}
        value={server.signIn ?? 'password'}
        onChange={(signIn) => change({ ...server, signIn })}
      />
      <SettingInput
        name="username"
        id={`${name}-username`}
        note={hasOAuth ? 'oauth-username' : undefined}
        of={server}
        request={request}
        onChange={change}
      />
      {!hasOAuth && (
        <TextInput
          {...control('password')}
          type="password"
          autoComplete="new-password"
          note={isHeld ? t('transport.notes.held') : undefined}
          value={secrets[name] ?? ''}
          onChange={(password) => onChange(mail, { [name]: password || undefined })}
        />
      )}
      {name === 'smtp' && (
        <SettingInput
          name="clientName"
          of={{ ...mail, clientName: mail.clientName ?? '' }}
          request={request}
          onChange={onChange}
        />
      )}
    </section>
  );
}

export function MailInputs(props: MailProps): ReactElement {
  const { mail, secrets, saved, request, onChange } = props;
  const { t } = useTranslation();
  const input = (name: 'to' | 'subject' | 'attachmentName' | 'mimeType'): ReactElement => (
    <SettingInput key={name} name={name} of={mail} request={request} onChange={onChange} />
  );
  return (
    <>
      <section className="card">
        <h2>{t('transport.message')}</h2>
        <SettingInput
          name="from"
          of={mail}
          request={request}
          onChange={({ from }) => onChange(withSender(mail, from))}
        />
        {(['to', 'subject'] as const).map(input)}
        <div className="columns">{(['attachmentName', 'mimeType'] as const).map(input)}</div>
        <div className="actions">
          <button type="button" className="button" onClick={() => onChange(forMicrosoft365(mail))}>
            {t('transport.microsoft')}
          </button>
        </div>
      </section>
      <ServerInputs {...props} name="smtp" />
      <ServerInputs {...props} name="mailbox" />
      {usesOAuth(mail) && <OAuthInputs {...props} />}
      <section className="card stack">
        <h2>{t('transport.certificates')}</h2>
        {(['authority', 'certificate'] as const).map((name) => (
          <PemInput
            key={name}
            name={name}
            isPresent={mail[name] !== ''}
            onChange={(pem) => onChange({ ...mail, [name]: pem })}
          />
        ))}
        {mail.certificate !== '' && (
          <PemInput
            name="privateKey"
            isPresent={secrets.privateKey === undefined ? saved.held.privateKey : secrets.privateKey !== ''}
            onChange={(privateKey) => onChange(mail, { privateKey })}
          />
        )}
      </section>
    </>
  );
}
