// Bundled by build-host.ts. A new process for each test would spend longer on starting than most tests take.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { readIfPresent, writeWhole } from '../../../services/disk/files.ts';
import { inProcessImaging, type ImagingService } from '../../../services/imaging/service.ts';
import { orFail } from '../../../services/rtid/failure.ts';
import { serve } from '../../../electron/shells/browser/serve.ts';
import { startServices } from '../../../electron/station/services.ts';
import { deserialise, serialise } from '../../support/serialise.ts';

const CHEAP_PASSWORDS = 10;

/**
 * Imaging jobs depend on their input alone, and the same few hands come to every test. The workers of one run keep
 * the answers beside this bundle, whose folder is emptied when the next run builds it.
 */
function remembering(imaging: ImagingService) {
  const jobs = Object.entries(imaging).map(([name, job]) => [
    name,
    async (request: never) => {
      const digest = createHash('sha1').update(serialise(request)).digest('hex');
      const path = join(import.meta.dirname, `${name}.${digest}`);
      const kept = await readIfPresent(path);
      if (kept) return deserialise(kept);
      const answer = await job(request);
      await writeWhole(path, serialise(answer));
      return answer;
    },
  ]);
  return Object.fromEntries(jobs) as ImagingService;
}

/** Opens one station after another in this process. Its image work is done on this thread, which copies no image. */
export function startSharedHost(growPracticeFinger: ImagingService['growPracticeFinger']) {
  const imaging = { ...remembering(inProcessImaging), growPracticeFinger, close: inProcessImaging.close };
  const services = () => ({ ...startServices({ imaging }), passwordCost: CHEAP_PASSWORDS });
  return async (dataDir: string, port: number) => orFail(await serve({ dataDir, port }, services));
}
