export const PRACTICE_ACTS = [
  'good',
  'dry',
  'wet',
  'smudged',
  'worn',
  'rotated',
  'off-edge',
  'finger-short',
  'wrong-hand',
] as const;
export type PracticeAct = (typeof PRACTICE_ACTS)[number];

/** Who is at the practice scanner, and how they put their hand down. */
export interface Practice {
  /** A seed. One person always has the same fingers. */
  readonly person: number;
  readonly act: PracticeAct;
}
