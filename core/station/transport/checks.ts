import { faultsOf, isAddress, isOneLine, type Faults, type Rule } from '../../faults.ts';
import { checkSettings } from '../checks.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import type { MailSettings, Server, TransportSettings } from './settings.ts';

const HOST = /^[\w.:-]+$/;
const LOOPBACK = /^(localhost|::1|127(\.(25[0-5]|2[0-4]\d|1?\d?\d)){3})$/i;
const FULL_PATH = /^(\/|[a-z]:[\\/]|\\\\)\P{Cc}*$/iu;

function serverRules(name: string, { host, port, security, username }: Server): Rule[] {
  return [
    [`${name}-host`, HOST.test(host), 'host'],
    [`${name}-port`, port >= 1 && port <= 65_535, 'port'],
    [`${name}-security`, security !== 'none' || LOOPBACK.test(host), 'security'],
    [`${name}-username`, isOneLine(username) && (name === 'smtp' || username !== ''), 'username'],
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
    ...serverRules('mailbox', mail.mailbox),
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
