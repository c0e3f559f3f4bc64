// Bundled by build-host.ts. A new process for each test would spend longer on starting than most tests take.
import { createHash } from 'node:crypto';
import { serialize } from 'node:v8';
import type { ImagingService } from '../../../services/imaging/service.ts';
import { orFail } from '../../../services/rtid/failure.ts';
import { serve } from '../../../electron/shells/browser/serve.ts';
import { startImaging, startServices } from '../../../electron/station/services.ts';

const CHEAP_PASSWORDS = 10;
const REMEMBERED = 400;

/** Imaging jobs depend on their input alone, and the same few hands come to every test. */
function remembering(pool: ImagingService) {
  const done = new Map<string, Promise<unknown>>();
  const jobs = Object.entries(pool).map(([name, job]) => [
    name,
    (request: never) => {
      const key = createHash('sha1').update(name).update(serialize(request)).digest('hex');
      const answer = done.get(key) ?? job(request);
      done.delete(key);
      done.set(key, answer);
      if (done.size > REMEMBERED) done.delete(done.keys().next().value!);
      return answer.then(structuredClone);
    },
  ]);
  return Object.fromEntries(jobs) as ImagingService;
}

/** Opens one station after another in this process, on one pool of imaging workers. */
export function startSharedHost(growPracticeFinger: ImagingService['growPracticeFinger']) {
  const pool = startImaging();
  const imaging = { ...remembering({ ...pool, growPracticeFinger }), close: () => Promise.resolve() };
  const services = () => ({ ...startServices({ imaging }), passwordCost: CHEAP_PASSWORDS });
  return {
    serve: async (dataDir: string, port: number) => orFail(await serve({ dataDir, port }, services)),
    close: pool.close,
  };
}
