import { z } from 'zod';
import type { CENTRAL_OPERATIONS } from '../../../../core/contract/central.ts';
import { LANGUAGES } from '../../../../core/language.ts';
import { fail, ok, type Result } from '../../../../core/result.ts';
import { MAX_CODE_LENGTH } from '../../../../services/central/invitation.ts';
import { joinServer, readIdentity } from '../../../../services/central/join.ts';
import { checkCounters } from '../../../../services/numbers/check-counters.ts';
import { isAllowed } from '../../access/rights.ts';
import { readStationData } from '../../access/station-data.ts';
import { findStationFile } from '../../access/station-file.ts';
import { setUpFromServer } from '../../central/escrow.ts';
import type { Context } from '../context.ts';
import { nothing, type Entries, type OpenHandlerOf } from '../entry.ts';

/** The agencies that the station works for, if the caller may join it to a server. */
async function checkCaller(context: Context): Promise<Result<string[]>> {
  const { session } = context;
  if (session?.mode === 'training') return fail('host.forbidden');
  const file = await findStationFile(context);
  if (!file.ok) return file;
  if (!file.value?.keyring.accounts.length || (await readIdentity(context.dataDir))) return ok([]);
  if (!session || !isAllowed(session, { access: 'administer' })) return fail('host.forbidden');
  const station = await readStationData(context, session.dataKey);
  return station.ok ? ok(station.value.agencies.map(({ agency }) => agency)) : station;
}

const readCentral: OpenHandlerOf<'readCentral'> = async ({ sync }) => ok(await sync!.status());

const contactCentral: OpenHandlerOf<'contactCentral'> = async (context) => {
  await context.sync!.run();
  return readCentral(context);
};

/** Once the certificate is kept the station has joined. Whatever then fails is tried again by itself. */
const joinCentral: OpenHandlerOf<'joinCentral'> = async (context, { code, language }) => {
  const joined = await context.turns.take('station', async () => {
    const agencies = await checkCaller(context);
    if (!agencies.ok) return agencies;
    const counters = await checkCounters(context.dataDir);
    const membership = counters.ok ? await joinServer(context.dataDir, code, agencies.value) : counters;
    if (membership.ok) await setUpFromServer(context, language, context.passwordCost);
    return membership;
  });
  if (!joined.ok) return joined;
  await context.sync!.run();
  for (const { outbox } of context.openModes.values()) outbox.wake();
  return ok((await context.sync!.status())!);
};

const FOR_ANYONE = { access: 'anyone', outOfTurn: true } as const;

export const CENTRAL_ENTRIES: Entries<typeof CENTRAL_OPERATIONS> = {
  readCentral: { ...FOR_ANYONE, request: nothing, audit: 'none', handle: readCentral },
  contactCentral: { ...FOR_ANYONE, request: nothing, audit: 'none', handle: contactCentral },
  joinCentral: {
    ...FOR_ANYONE,
    request: z.object({ code: z.string().max(10 * MAX_CODE_LENGTH), language: z.enum(LANGUAGES) }),
    audit: { action: 'join-server', whileSignedOut: true },
    handle: joinCentral,
  },
};
