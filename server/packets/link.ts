import { isDeepStrictEqual } from 'node:util';
import { SIGN_IN_MODES } from '../../core/contract/session.ts';
import { errorCode } from '../../core/error-code.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { LinkMode } from '../../services/central/protocol/common.ts';
import type { ImagingService } from '../../services/imaging/service.ts';
import { scheduleJob } from '../../services/scheduled-job.ts';
import { folderTransport } from '../../services/transport/folder.ts';
import { mailTransport } from '../../services/transport/mail/mail-transport.ts';
import { stopOnRefusal, type Stops, type StopStore } from '../../services/transport/mail/sign-in-stop.ts';
import type { Configuration } from '../../services/transport/stored-settings.ts';
import type { Transport } from '../../services/transport/transport.ts';
import { atomically } from '../database/documents.ts';
import type { Store } from '../database/store.ts';
import { IS_SIMULATING, IS_TRIAL } from '../settings/documents.ts';
import { linkOf } from '../settings/links.ts';
import { startForwarder, type ReadLink } from './forwarder.ts';
import { eraseExpired } from './retention.ts';
import type { LinkTransport } from './sending.ts';
import { databaseSimulator, hasSimulatedProduction, startImaging } from './simulator.ts';

const ERASE_EVERY_MS = 60_000;

export interface LinkOptions {
  /** Answers every packet from the simulated RTID. */
  readonly rtid?: 'simulator';
  /** In place of the transport that the settings name. */
  readonly openTransport?: (mode: LinkMode) => Transport | undefined;
}

function transportFor(
  configuration: Configuration,
  simulator: LinkTransport,
  stops: StopStore,
): LinkTransport | undefined {
  const { settings } = configuration;
  if (settings.kind === 'mail') return stopOnRefusal(mailTransport(configuration), configuration, stops);
  if (settings.kind === 'folder') return folderTransport(settings);
  return settings.kind === 'simulator' ? simulator : undefined;
}

/** Whether this is a trial is read from the database, so that no process simulates while the screens say otherwise. */
function linkReader(store: Store, mode: LinkMode, simulator: LinkTransport, options: LinkOptions): ReadLink {
  let opened: { configuration: Configuration; transport?: LinkTransport } | undefined;
  let latestStops: Stops = {};

  /** A refusal of what has since been changed, or asked for again, is not kept. */
  const stopsAfter = (retries: number | undefined): StopStore => ({
    read: () => Promise.resolve(latestStops),
    async write(stops) {
      await linkOf(mode).change(store, (link) => (link.retries === retries ? { ...link, stops } : link));
    },
  });

  return async () => {
    const [{ isPaused, stops = {}, ...configuration }, isSimulating] = await Promise.all([
      linkOf(mode).read(store),
      IS_SIMULATING.read(store),
    ]);
    if (options.openTransport) return { isPaused, transport: options.openTransport(mode) };
    if (isSimulating) return { isPaused, transport: simulator };
    latestStops = stops;
    // A transport remembers what it has passed over, so it is kept until its settings change or a retry is asked for.
    if (!opened || !isDeepStrictEqual(opened.configuration, configuration))
      opened = {
        configuration,
        transport: transportFor(configuration, simulator, stopsAfter(configuration.retries)),
      };
    return { isPaused, transport: opened.transport };
  };
}

/** Gives a function that stops them. */
export async function startLinks(store: Store, options: LinkOptions): Promise<Result<() => Promise<void>>> {
  const isSimulating = options.rtid === 'simulator';
  if (isSimulating && (await linkOf('production').read(store)).settings.kind !== 'none')
    return fail('packets-console.real-link');
  await atomically(store.db, async (db) => {
    const within = { ...store, db };
    await IS_SIMULATING.change(within, () => isSimulating);
    await IS_TRIAL.change(within, async () => isSimulating || (await hasSimulatedProduction(within)));
  });

  let imaging: Promise<ImagingService> | undefined;
  const stops = await Promise.all(
    SIGN_IN_MODES.map((mode) => {
      const simulator = databaseSimulator(store, mode, () => (imaging ??= startImaging()));
      return startForwarder(store, mode, linkReader(store, mode, simulator, options));
    }),
  );
  const erasing = scheduleJob(async () => {
    const hasMore = await eraseExpired(store).catch((error: unknown) =>
      store.log('warn', 'erasing-failed', { code: errorCode(error) }),
    );
    return hasMore ? 0 : ERASE_EVERY_MS;
  });
  void erasing.run();

  return ok(async () => {
    await Promise.all([erasing.stop(), ...stops.map((stop) => stop())]);
    await (await imaging)?.close();
  });
}
