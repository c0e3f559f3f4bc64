import type { Result } from '../../core/result.ts';

export function valueOf<T, E>(result: Result<T, E>): T {
  if (!result.ok) throw new Error(`Expected success, got ${JSON.stringify(result.error)}`);
  return result.value;
}

export function errorOf<T, E>(result: Result<T, E>): E {
  if (result.ok) throw new Error('Expected a refusal, got success');
  return result.error;
}
