import { withoutAccents } from '../../../core/accents.ts';
import type { Article } from './article.ts';

function folded(text: string): string {
  return withoutAccents(text).replaceAll('’', "'").toLowerCase();
}

/** The articles that have every word, whatever its case and accents. Those named by the words come first. */
export function search(articles: readonly Article[], query: string): Article[] {
  const words = folded(query).split(/\s+/);
  const holdsAll = (parts: (string | undefined)[]): boolean => {
    const text = folded(parts.join(' '));
    return words.every((word) => text.includes(word));
  };
  const named = articles.filter(({ title, code }) => holdsAll([title, code]));
  const mentioning = articles.filter(({ title, code, text, facts = [] }) =>
    holdsAll([title, code, text, ...facts.flatMap((fact) => [fact.label, fact.text])]),
  );
  return [...new Set([...named, ...mentioning])];
}
