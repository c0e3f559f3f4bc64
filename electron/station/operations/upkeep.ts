import { fail, type Result } from '../../../core/result.ts';
import type { ScheduledJob } from '../../../services/scheduled-job.ts';
import { openBackups, type Backups } from '../upkeep/backup/backups.ts';
import { openRetention, type Retention } from '../upkeep/retention/retention.ts';
import { startUpkeep, type Upkeep } from '../upkeep/upkeep.ts';
import type { Context, HostSession } from './context.ts';
import type { Handler } from './entry.ts';

/** Upkeep starts with the first sign-in outside training, which brings its keys. */
export function upkeepFor(context: Context, session: HostSession): Upkeep {
  const audit = context.audit.open(session);
  const upkeep = (context.upkeep ??= startUpkeep(
    openBackups(context, audit, session),
    (mode) => context.session?.mode === mode,
  ));
  if (!upkeep.retentions.has(session.mode))
    upkeep.retentions.set(session.mode, openRetention(context, audit, session));
  return upkeep;
}

/** The upkeep of the mode that the caller is signed in to. */
export interface ModeUpkeep {
  readonly backups: Backups;
  readonly retention: Retention;
  readonly job: ScheduledJob;
}

export async function stopUpkeep(context: Context): Promise<void> {
  const { upkeep } = context;
  delete context.upkeep;
  await upkeep?.stop();
}

/** Makes a handler for backups or retention, which training has neither of. */
export function withUpkeep<Request, Value>(
  handle: (context: Context, upkeep: ModeUpkeep, request: Request) => Promise<Result<Value>> | Result<Value>,
): Handler<Request, Value> {
  return (context, session, request) => {
    if (session.mode === 'training') return fail('backup.training');
    const { backups, job, retentions } = upkeepFor(context, session);
    return handle(context, { backups, job, retention: retentions.get(session.mode)! }, request);
  };
}
