/** Undefined until it is whole. */
export function tcnIn(typed: string): string | undefined {
  return /^\d{13}$/.exec(typed.replaceAll(/[\s-]/g, ''))?.[0];
}
