import type { HelpFact } from './field-facts.ts';

export const TOPICS = ['tasks', 'fields', 'prints', 'replies', 'requests', 'pages', 'shortcuts'] as const;
export type Topic = (typeof TOPICS)[number];

export interface Article {
  readonly topic: Topic;
  /** Unique among all articles. */
  readonly id: string;
  readonly title: string;
  /** What its specification calls it. */
  readonly code?: string;
  readonly text?: string;
  readonly facts?: readonly HelpFact[];
}
