import { ok, type Result } from '../../../core/result.ts';
import type { Configuration } from '../stored-settings.ts';
import { requestToken, type Token } from './token-request.ts';

/** Access tokens, which are held in memory only. */
export interface Tokens {
  /** The last one, while it has time left and is not the one that a server has `refused`. Otherwise a new one. */
  get(refused?: Token): Promise<Result<Token>>;
}

/** The share of its lifetime for which a token is used, so that it does not run out during a visit. */
const USABLE_SHARE = 0.9;

export function tokenCache(configuration: Configuration, signal?: AbortSignal): Tokens {
  let held: { token: Token; renewAt: number } | undefined;
  let renewing: Promise<Result<Token>> | undefined;

  async function renew(): Promise<Result<Token>> {
    const askedAt = Date.now();
    const answer = await requestToken(configuration, signal);
    held = answer.ok
      ? { token: answer.value, renewAt: askedAt + USABLE_SHARE * answer.value.lifetimeMs }
      : undefined;
    renewing = undefined;
    return answer;
  }

  return {
    get(refused) {
      if (held && held.token !== refused && Date.now() < held.renewAt) return Promise.resolve(ok(held.token));
      return (renewing ??= renew());
    },
  };
}
