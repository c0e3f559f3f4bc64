import type { z } from 'zod';
import { fail, type Result } from '../../../core/result.ts';
import type { OPERATIONS } from '../../console/operations.ts';

type Operations = typeof OPERATIONS;

type Answer<Name extends keyof Operations> = Operations[Name] extends {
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
  try {
    const body = JSON.stringify({ request });
    const response = await fetch(`/api/${String(name)}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    return (await response.json()) as Result<Answer<Name>>;
  } catch {
    return fail('central.unavailable');
  }
}
