import { z } from 'zod';
import type { FieldValue } from '../../core/nist/transaction.ts';

// Numbers arrive as text, so 13 and "13" are one thing. An `error` is a key under cli.shape.

export const asNumber = (value: unknown): unknown =>
  typeof value === 'string' && value.trim() !== '' ? Number(value) : value;

export function numberAmong<const T extends number>(choices: readonly T[]): z.ZodType<T> {
  return z.preprocess(asNumber, z.literal(choices));
}

export function wordAmong<const T extends string>(choices: readonly T[]): z.ZodType<T> {
  const inAnyCase = (word: string): string =>
    choices.find((choice) => choice.toLowerCase() === word.trim().toLowerCase()) ?? word;
  return z.preprocess((value) => (typeof value === 'string' ? inAnyCase(value) : value), z.literal(choices));
}

/** Serialisers write null for what is absent. */
export function orElse<T>(schema: z.ZodType<T>, absent: T): z.ZodType<T> {
  return schema.nullish().transform((value) => value ?? absent);
}

const item = z.string().nullable();
export const fieldValue = z.union([item, z.array(z.union([item, z.array(item)]))], { error: 'not-a-value' });

export type WrittenValue = z.infer<typeof fieldValue>;

export const wholeNumber = z.preprocess(
  asNumber,
  z.int({ error: 'not-whole' }).min(0, { error: 'not-whole' }),
);

/** A flat list is one occurrence's items, unless the field repeats and has only one item. */
export function toOccurrences(value: WrittenValue, repeatsOneItem = false): FieldValue {
  const isListOfOccurrences = Array.isArray(value) && (repeatsOneItem || value.some(Array.isArray));
  return (isListOfOccurrences ? value : [value]).map((items) => [items].flat(2).map((item) => item ?? ''));
}
