import { fail, type Problem, type Result } from '../../../core/result.ts';

const ANSWER_MS = 120_000;

let touchedAt = Date.now();

for (const type of ['keydown', 'pointerdown', 'wheel', 'focusin'])
  addEventListener(type, () => (touchedAt = Date.now()), { capture: true, passive: true });

/** Never rejects. */
export async function post<T>(name: string, request: unknown): Promise<Result<T>> {
  try {
    const response = await fetch(`/api/${name}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'efcd-idle-ms': String(Date.now() - touchedAt) },
      body: JSON.stringify({ request }),
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    if (response.ok) return (await response.json()) as Result<T>;
    const { code = 'central.unavailable', params } = (await response.json()) as Partial<Problem>;
    return fail(code, params);
  } catch {
    return fail('central.unavailable');
  }
}
