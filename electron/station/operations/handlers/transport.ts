import type { TRANSPORT_OPERATIONS, TransportChange } from '../../../../core/contract/transport.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import {
  proposeTransport,
  testConfiguration,
  transportChangeSchema,
  viewOf,
} from '../../../../services/transport/changes.ts';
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

/** What a change would come to, if this mode may have it. Settings that cannot be read are replaced. */
async function propose(
  { dataDir }: Context,
  { mode, vault, dataKey, earlierKeys }: HostSession,
  change: TransportChange,
): Promise<Result<Configuration>> {
  if (mode === 'training') return fail('transport.training');
  const old = await readConfiguration(vault);
  if (!old.ok && old.error.code === 'station.newer-format') return old;

  const other = await readConfiguration(
    vaultOf(dataDir, mode === 'test' ? 'production' : 'test', { dataKey, earlierKeys }),
  );
  const [own, others] = [old.ok ? old.value : UNCONFIGURED, other.ok ? other.value : UNCONFIGURED];
  return proposeTransport(mode, change, own, others.settings);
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
  await session.outbox.tryAgain();
  return ok(viewOf(proposed.value));
};

const testTransport: HandlerOf<'testTransport'> = (context, session, change) =>
  context.tasks.testTransport.run(async ({ signal }) => {
    const proposed = await propose(context, session, change);
    return proposed.ok ? ok(await testConfiguration(proposed.value, signal)) : proposed;
  });

const TO_ADMINISTER = { access: 'administer', alsoInTraining: true } as const;

export const TRANSPORT_ENTRIES: Entries<typeof TRANSPORT_OPERATIONS> = {
  readTransport: { ...TO_ADMINISTER, request: nothing, audit: 'none', handle: readTransport },
  saveTransport: {
    ...TO_ADMINISTER,
    request: transportChangeSchema,
    audit: { action: 'save-transport', describe: ({ settings }) => ({ details: { by: settings.kind } }) },
    handle: saveTransport,
  },
  testTransport: {
    ...TO_ADMINISTER,
    outOfTurn: true,
    request: transportChangeSchema,
    audit: 'test-transport',
    handle: testTransport,
  },
  cancelTransportTest: { ...TO_ADMINISTER, ...cancelling('testTransport') },
};
