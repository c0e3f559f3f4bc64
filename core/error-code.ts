/**
 * Names an exception in no language, for support staff: `ECONNRESET`, or `TypeError cli.js:12:3`. Its message
 * is never shown, since that is in English and may quote a person's details.
 */
export function errorCode(error: unknown): string {
  if (!(error instanceof Error)) return '?';
  if ('code' in error && typeof error.code === 'string') return error.code;
  const frames = error.stack?.replace(error.message, '') ?? '';
  const place = /[\w.-]+:\d+:\d+(?=\)?$)/m.exec(frames)?.[0];
  // A plain `Error` tells nothing, and is an English word.
  return [error.name !== 'Error' && error.name, place].filter(Boolean).join(' ') || '?';
}
