import { destination, pino, stdTimeFunctions } from 'pino';
import type { Log } from '../database/store.ts';

/** If nothing reads the log, later lines are dropped and the server goes on. */
const MAX_WAITING_BYTES = 1e6;

/** One JSON object to a line, on standard error. */
export function openLog(): Log {
  const logger = pino(
    {
      base: { pid: process.pid },
      messageKey: 'event',
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    destination({ fd: process.stderr.fd, sync: false, maxLength: MAX_WAITING_BYTES }).on(
      'error',
      () => undefined,
    ),
  );
  return (level, event, facts = {}) => logger[level](facts, event);
}
