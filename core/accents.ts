/** Drops marks only: œ and ß stay. What an officer types for a packet goes through `transliterate`. */
export function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{Mark}/gu, '');
}
