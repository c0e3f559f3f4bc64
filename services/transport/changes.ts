// Changing a transport's settings, at a station or at the server.

import { z } from 'zod';
import type { TestedStep, TransportChange, TransportView } from '../../core/contract/transport.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { checkTransport } from '../../core/station/transport/checks.ts';
import { isSameApplication, oauthOf, usesOAuth } from '../../core/station/transport/oauth.ts';
import {
  isSameAccount,
  KINDS_BY_MODE,
  secretsSchema,
  transportSchema,
  type Secrets,
  type ServerName,
  type TransportSettings,
} from '../../core/station/transport/settings.ts';
import { withoutKeys } from '../partners/pem.ts';
import { areOneFolder, testFolders } from './folder.ts';
import { checkCredentials } from './mail/credentials.ts';
import { testMail } from './mail/mail-transport.ts';
import { overlap } from './overlap.ts';
import type { Configuration } from './stored-settings.ts';

export const transportChangeSchema = z.object({
  settings: transportSchema,
  secrets: secretsSchema.partial(),
});

export function viewOf({ settings, secrets }: Configuration): TransportView {
  const { authority, certificate, oauth } = settings.mail;
  const mail = {
    ...settings.mail,
    authority: withoutKeys(authority),
    certificate: withoutKeys(certificate),
    ...(oauth && { oauth: { ...oauth, certificate: withoutKeys(oauth.certificate) } }),
  };
  const held = {
    smtp: secrets.smtp !== '',
    mailbox: secrets.mailbox !== '',
    privateKey: secrets.privateKey !== '',
    ...(secrets.clientSecret && { clientSecret: true }),
    ...(secrets.clientKey && { clientKey: true }),
  };
  return { settings: { ...settings, mail }, held };
}

/** Only the one that is in use is kept. */
function applicationSecret(
  { settings: { mail }, secrets }: TransportChange,
  old: Configuration,
): Partial<Secrets> {
  if (!usesOAuth(mail)) return {};
  const name = oauthOf(mail).credential === 'secret' ? 'clientSecret' : 'clientKey';
  const kept = isSameApplication(mail, old.settings.mail) ? old.secrets[name] : undefined;
  return { [name]: secrets[name] ?? kept ?? '' };
}

function withKeptSecrets(change: TransportChange, old: Configuration): Configuration {
  const { settings, secrets } = change;
  function password(name: ServerName): string {
    const server = settings.mail[name];
    if (server.signIn === 'oauth') return '';
    return secrets[name] ?? (isSameAccount(server, old.settings.mail[name]) ? old.secrets[name] : '');
  }
  const privateKey = settings.mail.certificate && (secrets.privateKey ?? old.secrets.privateKey);
  return {
    settings,
    secrets: {
      smtp: password('smtp'),
      mailbox: password('mailbox'),
      privateKey,
      ...applicationSecret(change, old),
    },
  };
}

/** What a change would come to, if this mode may have it beside the `other` mode's settings. */
export async function proposeTransport(
  mode: Mode,
  change: TransportChange,
  old: Configuration,
  other: TransportSettings,
): Promise<Result<Configuration>> {
  const { kind, folder } = change.settings;
  if (!KINDS_BY_MODE[mode].includes(kind)) return fail('transport.no-simulator');
  const proposed = withKeptSecrets(change, old);
  const [fault = kind === 'mail' ? checkCredentials(proposed) : undefined] = Object.values(
    checkTransport(change.settings),
  );
  if (fault) return { ok: false, error: fault };
  // A station that read its own outgoing folder would take its packets for replies, and remove them.
  if (kind === 'folder' && (await areOneFolder(folder.outgoing, folder.incoming)))
    return fail('transport.faults.same-folder');
  const isTaken = await overlap(change.settings, other);
  return isTaken ? fail(`transport.faults.other-modes-${kind}`) : ok(proposed);
}

export async function testConfiguration(
  configuration: Configuration,
  signal?: AbortSignal,
): Promise<TestedStep[]> {
  const { settings } = configuration;
  if (settings.kind === 'mail') return testMail(configuration, signal);
  return settings.kind === 'folder' ? testFolders(settings) : [];
}
