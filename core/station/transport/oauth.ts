import {
  isSameAccount,
  SERVER_NAMES,
  USUAL_PORTS,
  type MailSettings,
  type OAuthSettings,
  type ServerName,
} from './settings.ts';

const DEFAULT_OAUTH: OAuthSettings = {
  provider: 'microsoft',
  tenant: '',
  tokenUrl: '',
  scope: '',
  clientId: '',
  credential: 'secret',
  certificate: '',
};

export const oauthOf = (mail: MailSettings): OAuthSettings => mail.oauth ?? DEFAULT_OAUTH;

const serversWithOAuth = (mail: MailSettings): ServerName[] =>
  SERVER_NAMES.filter((name) => mail[name].signIn === 'oauth');

export const usesOAuth = (mail: MailSettings): boolean => serversWithOAuth(mail).length > 0;

/** Exchange Online has one scope for SMTP, IMAP and POP3. */
export function tokenEndpoint({ provider, tenant, tokenUrl, scope }: OAuthSettings): {
  url: string;
  scope: string;
} {
  if (provider === 'other') return { url: tokenUrl, scope };
  return {
    url: `https://login.microsoftonline.com/${tenant}/oauth2/v2.0/token`,
    scope: 'https://outlook.office365.com/.default',
  };
}

/** A token opens the mailbox as the secret does, so a stored secret gets none for a server that it was not typed for. */
export function isSameApplication(mail: MailSettings, old: MailSettings): boolean {
  const [now, before] = [oauthOf(mail), oauthOf(old)];
  const [endpoint, oldEndpoint] = [tokenEndpoint(now), tokenEndpoint(before)];
  return (
    endpoint.url === oldEndpoint.url &&
    endpoint.scope === oldEndpoint.scope &&
    now.clientId === before.clientId &&
    serversWithOAuth(mail).every(
      (name) => old[name].signIn === 'oauth' && isSameAccount(mail[name], old[name]),
    )
  );
}

/** Fills in all that is the same for every agency at Microsoft 365, where a mailbox's name is its address. */
export function forMicrosoft365(mail: MailSettings): MailSettings {
  const account = { username: mail.from, signIn: 'oauth' } as const;
  return {
    ...mail,
    smtp: { ...account, host: 'smtp.office365.com', security: 'starttls', port: USUAL_PORTS.smtp.starttls },
    mailbox: {
      ...account,
      host: 'outlook.office365.com',
      security: 'tls',
      port: USUAL_PORTS[mail.protocol].tls,
    },
    oauth: { ...oauthOf(mail), provider: 'microsoft' },
  };
}

/** A username that is the sender's address goes on being so. */
export function withSender(mail: MailSettings, from: string): MailSettings {
  const following = serversWithOAuth(mail).filter((name) => mail[name].username === mail.from);
  return following.reduce((next, name) => ({ ...next, [name]: { ...mail[name], username: from } }), {
    ...mail,
    from,
  });
}
