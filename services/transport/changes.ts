// Changing a transport's settings, at a station or at the server.

import { z } from 'zod';
import type { TestedStep, TransportChange, TransportView } from '../../core/contract/transport.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Mode } from '../../core/station/modes.ts';
import { checkTransport } from '../../core/station/transport/checks.ts';
import {
  isSameAccount,
  KINDS_BY_MODE,
  secretsSchema,
  transportSchema,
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

export function viewOf({ settings, secrets: { smtp, mailbox, privateKey } }: Configuration): TransportView {
  const { authority, certificate } = settings.mail;
  const mail = { ...settings.mail, authority: withoutKeys(authority), certificate: withoutKeys(certificate) };
  return {
    settings: { ...settings, mail },
    held: { smtp: smtp !== '', mailbox: mailbox !== '', privateKey: privateKey !== '' },
  };
}

function withKeptSecrets({ settings, secrets }: TransportChange, old: Configuration): Configuration {
  const password = (name: 'smtp' | 'mailbox'): string =>
    secrets[name] ?? (isSameAccount(settings.mail[name], old.settings.mail[name]) ? old.secrets[name] : '');
  const privateKey = settings.mail.certificate && (secrets.privateKey ?? old.secrets.privateKey);
  return { settings, secrets: { smtp: password('smtp'), mailbox: password('mailbox'), privateKey } };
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
