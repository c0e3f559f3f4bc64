import type { z } from 'zod';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { Failure } from '../../services/command/terminal.ts';
import { decodeText } from '../../services/disk/decode-text.ts';
import { readInput } from '../input.ts';
import { parseJson } from './parse-json.ts';

/** Reads a JSON file however an editor saved it. */
export async function readJson(file: string, maxBytes?: number): Promise<Result<unknown, Failure[]>> {
  const input = await readInput(file, maxBytes);
  const text = input.ok ? decodeText(input.value, 'cli.json.encoding') : input;
  const json = text.ok ? parseJson(text.value) : text;
  return json.ok ? json : { ok: false, error: [json.error] };
}

/** Names the place of every fault. `notThisKind` is the problem's code when the JSON is not even an object. */
export function checkShape<T>(
  json: unknown,
  schema: z.ZodType<T>,
  notThisKind: string,
): Result<T, Failure[]> {
  const parsed = schema.safeParse(json, { reportInput: true, error: keyOfIssue });
  if (parsed.success) return ok(parsed.data);
  return { ok: false, error: parsed.error.issues.flatMap((issue) => problemsOf(issue, notThisKind)) };
}

function keyOfIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') return 'unknown-key';
  if (issue.code === 'invalid_value') return 'not-a-choice';
  if (issue.expected === 'string') return 'not-text';
  return issue.expected === 'array' ? 'not-a-list' : 'not-an-object';
}

function problemsOf(issue: z.core.$ZodIssue, notThisKind: string): Problem[] {
  const key = `cli.shape.${issue.input === undefined ? 'absent' : issue.message}`;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((name) => problem(key, { place: placeOf([...issue.path, name]) }));
  }
  if (issue.path.length === 0) return [problem(notThisKind)];
  const choices = issue.code === 'invalid_value' ? issue.values.join(', ') : '';
  return [problem(key, { place: placeOf(issue.path), value: JSON.stringify(issue.input ?? null), choices })];
}

/** Such as `images[0].position`. */
function placeOf(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
}
