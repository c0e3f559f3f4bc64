import { create } from 'zustand';
import type { Language } from '../../core/language.ts';
import type { Problem, Result } from '../../core/result.ts';
import type { Editions, ItemTable } from '../../core/rules/profile.ts';
import { NO_UPDATES, entryIn } from '../../core/rules/tables/editions.ts';

interface Tables {
  readonly editions: Editions;
  /** Why the station's own tables could not be loaded. */
  readonly problem?: Problem;
}

export const useTables = create<Tables>(() => ({ editions: NO_UPDATES }));

export const editionsInForce = (): Editions => useTables.getState().editions;

/** Makes the forms and their checks use the same tables as the host. */
export function adoptTables(answer: Result<Editions>): void {
  useTables.setState(answer.ok ? { editions: answer.value, problem: undefined } : { problem: answer.error });
}

/** A code's wording in the tables in force, or else the code itself. */
export function codeWording(table: ItemTable | undefined, code: string, language: Language): string {
  return entryIn(editionsInForce(), table, code)?.[language] ?? code;
}
