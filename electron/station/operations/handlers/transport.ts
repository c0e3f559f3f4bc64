import { z } from 'zod';
import type {
  TRANSPORT_OPERATIONS,
  TransportChange,
  TransportView,
} from '../../../../core/contract/transport.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { checkTransport } from '../../../../core/station/transport/checks.ts';
import {
  isSameAccount,
  KINDS_BY_MODE,
  secretsSchema,
  transportSchema,
} from '../../../../core/station/transport/settings.ts';
import { withoutKeys } from '../../../../services/partners/pem.ts';
import { areOneFolder, testFolders } from '../../../../services/transport/folder.ts';
import { checkCredentials } from '../../../../services/transport/mail/credentials.ts';
import { testMail } from '../../../../services/transport/mail/mail-transport.ts';
import { overlap } from '../../../../services/transport/overlap.ts';
import {
  readConfiguration,
  UNCONFIGURED,
  writeConfiguration,
  type Configuration,
} from '../../../../services/transport/stored-settings.ts';
import { destinationFor } from '../../outbox/open-transport.ts';
import { vaultOf } from '../../vault/mode-vault.ts';
import type { Context, HostSession } from '../context.ts';
import { cancelling, nothing, type Entries, type HandlerOf } from '../entry.ts';

function viewOf({ settings, secrets: { smtp, mailbox, privateKey } }: Configuration): TransportView {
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

/** What a change would come to, if this mode may have it. Settings that cannot be read are replaced. */
async function propose(
  { dataDir }: Context,
  { mode, vault, dataKey }: HostSession,
  change: TransportChange,
): Promise<Result<Configuration>> {
  const { kind, folder } = change.settings;
  if (mode === 'training') return fail('transport.training');
  if (!KINDS_BY_MODE[mode].includes(kind)) return fail('transport.no-simulator');
  const old = await readConfiguration(vault);
  if (!old.ok && old.error.code === 'station.newer-format') return old;

  const proposed = withKeptSecrets(change, old.ok ? old.value : UNCONFIGURED);
  const [fault = kind === 'mail' ? checkCredentials(proposed) : undefined] = Object.values(
    checkTransport(change.settings),
  );
  if (fault) return { ok: false, error: fault };
  // A station that read its own outgoing folder would take its packets for replies, and remove them.
  if (kind === 'folder' && (await areOneFolder(folder.outgoing, folder.incoming)))
    return fail('transport.faults.same-folder');
  const other = await readConfiguration(vaultOf(dataDir, mode === 'test' ? 'production' : 'test', dataKey));
  const isTaken = other.ok && (await overlap(change.settings, other.value.settings));
  return isTaken ? fail(`transport.faults.other-modes-${kind}`) : ok(proposed);
}

const readTransport: HandlerOf<'readTransport'> = async (_context, { vault }) => {
  const stored = await readConfiguration(vault);
  return stored.ok ? ok(viewOf(stored.value)) : stored;
};

const saveTransport: HandlerOf<'saveTransport'> = async (context, session, change) => {
  const proposed = await propose(context, session, change);
  if (!proposed.ok) return proposed;
  await writeConfiguration(session.vault, proposed.value);
  session.testDestination = await destinationFor(session.mode, session.vault);
  session.outbox.wake();
  return ok(viewOf(proposed.value));
};

const testTransport: HandlerOf<'testTransport'> = (context, session, change) =>
  context.tasks.testTransport.run(async ({ signal }) => {
    const proposed = await propose(context, session, change);
    if (!proposed.ok) return proposed;
    const { settings } = change;
    if (settings.kind === 'mail') return ok(await testMail(proposed.value, signal));
    return ok(settings.kind === 'folder' ? await testFolders(settings) : []);
  });

const TO_ADMINISTER = { access: 'administer', alsoInTraining: true } as const;
const aChange = z.object({ settings: transportSchema, secrets: secretsSchema.partial() });

export const TRANSPORT_ENTRIES: Entries<typeof TRANSPORT_OPERATIONS> = {
  readTransport: { ...TO_ADMINISTER, request: nothing, audit: 'none', handle: readTransport },
  saveTransport: {
    ...TO_ADMINISTER,
    request: aChange,
    audit: { action: 'save-transport', describe: ({ settings }) => ({ details: { by: settings.kind } }) },
    handle: saveTransport,
  },
  testTransport: {
    ...TO_ADMINISTER,
    outOfTurn: true,
    request: aChange,
    audit: 'test-transport',
    handle: testTransport,
  },
  cancelTransportTest: { ...TO_ADMINISTER, ...cancelling('testTransport') },
};
