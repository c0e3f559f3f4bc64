import { z } from 'zod';

/** Null is no value, as before an account existed. */
const valueSchema = z.union([z.string(), z.number(), z.boolean(), z.array(z.string()), z.null()]);

export const changeSchema = z.object({
  /** A path, such as `mail.smtp.port`. */
  field: z.string(),
  from: valueSchema,
  to: valueSchema,
  /** Its values then say only whether there was one. */
  isSecret: z.boolean().optional(),
});

export type Change = z.infer<typeof changeSchema>;
export type ChangedValue = Change['from'];

/** A part of the configuration at one moment. Both halves may be nested. */
export interface Snapshot {
  readonly values?: object;
  readonly secrets?: object;
}

function leavesOf(value: unknown, path: readonly string[] = []): [string, ChangedValue][] {
  if (value === undefined || value === null || value === '') return [];
  if (Array.isArray(value)) return value.some(Boolean) ? [[path.join('.'), value.map(String)]] : [];
  if (typeof value !== 'object') return [[path.join('.'), value as ChangedValue]];
  return Object.entries(value).flatMap(([name, part]) => leavesOf(part, [...path, name]));
}

function differences(before: unknown, after: unknown): Change[] {
  const [old, current] = [new Map(leavesOf(before)), new Map(leavesOf(after))];
  return [...new Set([...current.keys(), ...old.keys()])]
    .map((field) => ({ field, from: old.get(field) ?? null, to: current.get(field) ?? null }))
    .filter(({ from, to }) => JSON.stringify(from) !== JSON.stringify(to));
}

export function changesBetween(before: Snapshot, after: Snapshot): Change[] {
  const secrets = differences(before.secrets, after.secrets).map(({ field, from, to }) => ({
    field,
    from: from !== null,
    to: to !== null,
    isSecret: true,
  }));
  return [...differences(before.values, after.values), ...secrets];
}
