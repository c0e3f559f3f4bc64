// An edit names what its author saw as well as what they want, so that two administrators cannot undo each other unawares.

import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Details } from '../../core/audit/entries.ts';
import { fail, ok, type Result } from '../../core/result.ts';

type Value = string | number | boolean | readonly string[];

export interface Edit<T> {
  readonly before: T;
  readonly after: T;
}

export interface Edited<T> {
  readonly value: T;
  /** For the audit log: the old and the new value of each field that changed. */
  readonly changes: Details;
}

export const editOf = <Fields extends z.ZodType>(
  fields: Fields,
): z.ZodObject<{ before: Fields; after: Fields }> => z.object({ before: fields, after: fields });

/** In signs, since the log is read in either language. */
export function shown(value: Value): string {
  if (typeof value === 'boolean') return value ? '☑' : '☐';
  return [value].flat().join(', ') || '–';
}

/** Takes only the fields that the author changed, and refuses if someone else has changed one of those since. */
export function applyEdit<T extends Record<keyof T, Value>>(
  current: T,
  { before, after }: Edit<T>,
): Result<Edited<T>> {
  const value = { ...current };
  const changes: Record<string, string> = {};
  for (const field of Object.keys(after) as (keyof T & string)[]) {
    if ([before, current].some((other) => isDeepStrictEqual(other[field], after[field]))) continue;
    if (!isDeepStrictEqual(current[field], before[field])) return fail('settings-console.changed-meanwhile');
    value[field] = after[field];
    changes[field] = `${shown(current[field])} → ${shown(after[field])}`;
  }
  return ok({ value, changes });
}
