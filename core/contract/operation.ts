/** A feature's operations, listed at run time. The compiler sees to it that none is forgotten. */
export function namesOf<Operations>(names: Record<keyof Operations, true>): (keyof Operations)[] {
  return Object.keys(names) as (keyof Operations)[];
}
