import { dirname, isAbsolute, join } from 'node:path';
import type { z } from 'zod';
import type { FieldValue } from '../../core/nist/transaction.ts';
import { type2Rules } from '../../core/profiles/rcmp/profile.ts';
import type { SubmissionType } from '../../core/profiles/rcmp/transaction-types.ts';
import { ok, problem, type Problem, type Result } from '../../core/result.ts';
import type { FieldRule, FieldValues } from '../../core/rules/profile.ts';
import { decodeText } from '../../electron/decode-text.ts';
import { readInput } from '../input.ts';
import type { Failure } from '../terminal.ts';
import { parseJson } from './parse-json.ts';
import { requestSchema, type RequestedImage, type WrittenValue } from './schema.ts';

/** Every field at its longest, in UTF-16, is a small part of this. */
const MAX_REQUEST_BYTES = 1e6;

export interface Request {
  readonly type: SubmissionType;
  readonly fields: FieldValues;
  /** Each `file` is a path from the current folder. */
  readonly images: readonly RequestedImage[];
}

/** Checks the request's shape only. Its values are the profile's business. */
export async function readRequest(file: string): Promise<Result<Request, Failure[]>> {
  const input = await readInput(file, MAX_REQUEST_BYTES);
  const text = input.ok ? decodeText(input.value, 'cli.json.encoding') : input;
  const json = text.ok ? parseJson(text.value) : text;
  if (!json.ok) return { ok: false, error: [json.error] };

  const parsed = requestSchema.safeParse(json.value, { reportInput: true, error: keyOfIssue });
  if (!parsed.success) return { ok: false, error: parsed.error.issues.flatMap(problemsOf) };

  const { type, fields, images } = parsed.data;
  return ok({
    type,
    fields: toFieldValues(fields, type2Rules(type)),
    images: images.map((image) => ({ ...image, file: besideRequest(file, image.file) })),
  });
}

function keyOfIssue(issue: z.core.$ZodRawIssue): string {
  if (issue.code === 'unrecognized_keys') return 'unknown-key';
  if (issue.code === 'invalid_value') return 'not-a-choice';
  if (issue.expected === 'string') return 'not-text';
  return issue.expected === 'array' ? 'not-a-list' : 'not-an-object';
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  const key = `cli.request.${issue.input === undefined ? 'absent' : issue.message}`;
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((name) => problem(key, { place: placeOf([...issue.path, name]) }));
  }
  if (issue.path.length === 0) return [problem('cli.request.not-a-request')];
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

function toFieldValues(fields: Record<string, WrittenValue>, rules: readonly FieldRule[]): FieldValues {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => [
      key,
      toOccurrences(
        value,
        rules.find(({ mnemonic }) => mnemonic === key),
      ),
    ]),
  );
}

/** A flat list is one occurrence's items, unless the field repeats and has only one item. */
function toOccurrences(value: WrittenValue, rule: FieldRule | undefined): FieldValue {
  const repeatsOneItem = rule?.items.length === 1 && rule.maxOccurrences > 1;
  const isListOfOccurrences = Array.isArray(value) && (repeatsOneItem || value.some(Array.isArray));
  return (isListOfOccurrences ? value : [value]).map((items) => [items].flat(2).map((item) => item ?? ''));
}

/** A request written on Windows has backslashes. */
function besideRequest(request: string, file: string): string {
  const path = file.replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(dirname(request), path);
}
