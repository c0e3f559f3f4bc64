import { fail } from '../../../core/result.ts';
import { readIdentity } from '../../../services/central/join.ts';
import type { Handler } from './entry.ts';

/** For a change to something that a central server decides, once the station has joined one. */
export function unlessJoined<Request, Value>(handle: Handler<Request, Value>): Handler<Request, Value> {
  return async (context, session, request) =>
    (await readIdentity(context.dataDir)) ? fail('central.decides') : handle(context, session, request);
}
