import { faultsOf, isAddress, isOneLine, type Faults, type Rule } from '../../faults.ts';
import { checkSettings } from '../checks.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { oauthOf, usesOAuth } from './oauth.ts';
import type { MailSettings, OAuthSettings, Server, TransportSettings } from './settings.ts';

const HOST = /^[\w.:-]+$/;
const LOOPBACK = /^(localhost|::1|127(\.(25[0-5]|2[0-4]\d|1?\d?\d)){3})$/i;
/** A full domain name, or an address in brackets (RFC 5321 4.1.2 and 4.1.3). */
const CLIENT_NAME = /^([a-z\d-]{1,63}(\.[a-z\d-]{1,63})+|\[(\d{1,3}(\.\d{1,3}){3}|IPv6:[\da-f:.]+)\])$/i;
const TENANT = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[a-z\d-]+(\.[a-z\d-]+)+)$/i;
const HTTPS_URL = /^https:\/\/[\w.-]+(:\d{1,5})?(\/[!-~]*)?$/i;
const FULL_PATH = /^(\/|[a-z]:[\\/]|\\\\)\P{Cc}*$/iu;

function serverRules(name: string, { host, port, security, username, signIn }: Server): Rule[] {
  const needsUsername = name === 'mailbox' || signIn === 'oauth';
  return [
    [`${name}-host`, HOST.test(host), 'host'],
    [`${name}-port`, port >= 1 && port <= 65_535, 'port'],
    [`${name}-security`, security !== 'none' || LOOPBACK.test(host), 'security'],
    [`${name}-username`, isOneLine(username) && (!needsUsername || username !== ''), 'username'],
  ];
}

function oauthRules({ provider, tenant, tokenUrl, scope, clientId }: OAuthSettings): Rule[] {
  const isMicrosoft = provider === 'microsoft';
  return [
    ['tenant', !isMicrosoft || TENANT.test(tenant), 'tenant'],
    ['tokenUrl', isMicrosoft || HTTPS_URL.test(tokenUrl), 'token-url'],
    ['scope', isMicrosoft || isOneLine(scope), 'scope'],
    ['clientId', clientId !== '' && isOneLine(clientId), 'client-id'],
  ];
}

function mailRules(mail: MailSettings): Rule[] {
  return [
    ['from', isAddress(mail.from), 'address'],
    ['to', isAddress(mail.to), 'address'],
    ['subject', isOneLine(mail.subject), 'subject'],
    ['attachmentName', /^[\w.{}-]{1,100}$/.test(mail.attachmentName), 'attachment-name'],
    // Mail software rewrites parts of the other types.
    ['mimeType', /^(application|image)\/[\w.+-]{1,100}$/i.test(mail.mimeType), 'mime-type'],
    ...serverRules('smtp', mail.smtp),
    ['clientName', !mail.clientName || CLIENT_NAME.test(mail.clientName), 'client-name'],
    ...serverRules('mailbox', mail.mailbox),
    ...(usesOAuth(mail) ? oauthRules(oauthOf(mail)) : []),
  ];
}

function folderRules({ outgoing, incoming }: TransportSettings['folder']): Rule[] {
  return [
    ['outgoing', FULL_PATH.test(outgoing), 'path'],
    ['incoming', incoming !== outgoing, 'same-folder'],
    ['incoming', FULL_PATH.test(incoming), 'path'],
  ];
}

export function isDestination(destination: string): boolean {
  return checkSettings({ ...DEFAULT_SETTINGS, destination }).every(({ tag }) => tag !== '1.007');
}

export function checkTransport({ kind, destination, mail, folder }: TransportSettings): Faults {
  const rules: Rule[] = [
    ['destination', destination === '' || isDestination(destination), 'destination'],
    ...(kind === 'mail' ? mailRules(mail) : []),
    ...(kind === 'folder' ? folderRules(folder) : []),
  ];
  return faultsOf('transport', rules);
}
