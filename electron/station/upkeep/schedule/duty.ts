import { fail, type Result } from '../../../../core/result.ts';
import type { Context, Shift } from '../../operations/context.ts';
import type { Archivist } from '../retention/retention.ts';
import { housekeepingOf, type Housekeeping } from '../upkeep.ts';

/** What an administrator's call on backups or retention works with. */
export interface Duty extends Pick<Housekeeping, 'backups' | 'rounds'> {
  readonly context: Context;
  readonly shift: Shift;
  readonly archivist: Archivist;
}

/** Makes a handler that training refuses. */
export function withHousekeeping<Request, Value>(
  handle: (duty: Duty, request: Request) => Promise<Result<Value>> | Result<Value>,
): (context: Context, shift: Shift, request: Request) => Promise<Result<Value>> {
  return async (context, shift, request) => {
    const housekeeping = housekeepingOf(context, shift);
    if (!housekeeping) return fail('backup.training');
    return handle(
      { ...housekeeping, context, shift, archivist: housekeeping.archivists.get(shift.mode)! },
      request,
    );
  };
}
