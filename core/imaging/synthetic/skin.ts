import { mix } from './field.ts';

/** Dry skin prints faint and broken, wet skin fills its furrows, a smudge has slid, and worn ridges are nearly level. */
export type SkinCondition = 'dry' | 'wet' | 'smudged' | 'worn';

/** How skin prints. Heights are in the units of a master's relief, where a crest is 1. */
export interface Skin {
  /** What is left of the ridges' height. */
  readonly ridges: number;
  /** Height added everywhere: more gives thicker ridges. */
  readonly swell: number;
  /** Height that comes and goes over a few pixels, over about a ridge, and over several ridges. */
  readonly grain: number;
  readonly flakes: number;
  readonly blotches: number;
  /** The height over which white turns to full ink. */
  readonly softness: number;
  /** The darkness of full contact, where 1 is black. */
  readonly ink: number;
  /** Pixels that the finger slid while it was being read. */
  readonly slide: number;
}

const HEALTHY: Skin = {
  ridges: 1,
  swell: 0.12,
  grain: 0.3,
  flakes: 0.2,
  blotches: 0.2,
  softness: 1.25,
  ink: 0.84,
  slide: 0,
};

const AT_WORST: Readonly<Record<SkinCondition, Skin>> = {
  dry: { ...HEALTHY, ridges: 0.33, swell: -0.4, grain: 0.8, flakes: 0.7, blotches: 0.4, ink: 0.56 },
  wet: { ...HEALTHY, ridges: 0.55, swell: 0.9, flakes: 0.45, blotches: 0.55, ink: 0.92 },
  smudged: { ...HEALTHY, ridges: 0.58, swell: 0.35, flakes: 0.4, blotches: 0.4, softness: 1.8, slide: 14 },
  worn: { ...HEALTHY, ridges: 0.25, swell: 0.05, grain: 0.45, flakes: 0.5, blotches: 0.3, ink: 0.68 },
};

/** `severity` runs from 0, which is healthy, to 1. */
export function skinOf(condition: SkinCondition | undefined, severity: number): Skin {
  const worst = condition ? AT_WORST[condition] : HEALTHY;
  const blend = (key: keyof Skin): number => mix(HEALTHY[key], worst[key], severity);
  return {
    ridges: blend('ridges'),
    swell: blend('swell'),
    grain: blend('grain'),
    flakes: blend('flakes'),
    blotches: blend('blotches'),
    softness: blend('softness'),
    ink: blend('ink'),
    slide: blend('slide'),
  };
}
