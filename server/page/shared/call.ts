import type { z } from 'zod';
import type { Result } from '../../../core/result.ts';
import type { OPERATIONS } from '../../console/operations.ts';
import { post } from './post.ts';
import { refreshSession } from './user.ts';

type Operations = typeof OPERATIONS;

export type Answer<Name extends keyof Operations> = Operations[Name] extends {
  handle(...given: never): Promise<Result<infer T>>;
}
  ? T
  : never;

type Request<Name extends keyof Operations> = Operations[Name] extends { request: infer Schema }
  ? z.input<Schema>
  : never;

/** Never rejects. */
export async function call<Name extends keyof Operations>(
  name: Name,
  request: Request<Name>,
): Promise<Result<Answer<Name>>> {
  const answer = await post<Answer<Name>>(name, request);
  if (!answer.ok && ['console.signed-out', 'console.not-permitted'].includes(answer.error.code))
    await refreshSession();
  return answer;
}
