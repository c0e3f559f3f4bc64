import { createHash } from 'node:crypto';
import { serialise } from './serialise.ts';

/** Does a job once for each distinct request, within one process. Each caller has a copy of its own. */
export function remembered<Request, Answer>(job: (request: Request) => Promise<Answer>) {
  const answers = new Map<string, Promise<Answer>>();
  return async (request: Request) => {
    const digest = createHash('sha1').update(serialise(request)).digest('hex');
    if (!answers.has(digest)) answers.set(digest, job(request));
    return structuredClone(await answers.get(digest)!);
  };
}
