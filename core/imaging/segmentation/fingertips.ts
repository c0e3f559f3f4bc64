import type { FlatPosition } from '../../fingers/positions.ts';
import { cutAtCrease, widthOf } from './crease.ts';
import { edgeStrength } from './edge.ts';
import { mean } from './grid.ts';
import { traceOutline, type Span } from './outline.ts';
import { findSeeds, type Seed } from './seeds.ts';
import { isMisshapen } from './shape.ts';
import type { Hand } from './upright.ts';

/** The last joint of a finger, in the upright hand's cells. */
export interface Fingertip {
  readonly spans: readonly Span[];
  readonly centre: number;
  readonly top: number;
  readonly width: number;
  /** The share of its length along which it touches a neighbour. */
  readonly contact: number;
  /** Settles which of two in the same lane is the fingertip. */
  readonly score: number;
  /** False when it might be a lower joint, a ghost or a stray mark. */
  readonly isPlain: boolean;
  /** Its outline is not to be trusted, though it may plainly be a fingertip. */
  readonly isMisshapen: boolean;
  /** Its ridges show the arch of a fingertip, however faintly. */
  readonly isArched: boolean;
  /** How well they show it, up to 1. */
  readonly arch: number;
}

/** In cells: half the least width, and how far a side may be from the seed. */
interface Build {
  readonly halfWidth: number;
  readonly reach: number;
}

const FINGER: Build = { halfWidth: 10, reach: 30 };
const FLAT_THUMB: Build = { halfWidth: 13, reach: 33 };
const ROLLED_THUMB: Build = { halfWidth: 13, reach: 50 };
/** Two thumbs are alike in width to this share, or touch along less than this share of their length. */
const TWINS = { width: 0.85, contact: 0.8 };
/** In cells. Anything smaller is a sliver. */
const LEAST_WIDTH = 15;
const LEAST_LENGTH = 18;
/** Seeds that score below the first are not fingertips; those above the second, if arched, plainly are. */
const POSSIBLE_SCORE = 0.12;
const PLAIN_SCORE = 0.5;
/** Lower joints and writing seldom reach this arch. */
const ARCHED = 0.24;
/** A tip cut off by the image's edge has lost most of its arch, but is stronger than a lower joint. */
const CUT_OFF = { arch: 0.08, strength: 0.72 };
/** The share of its score that an outline loses by cutting through skin, as a part of one finger must. */
const CONTACT_COST = 0.4;
/** In cells. A doubtful fingertip centred this close beside a finger's lane is part of that finger. */
const LANE_MARGIN = 5;
/** Bounds the work on an image full of ridges, such as a whole card. */
const MOST_OUTLINES = 24;

/** Every fingertip in view, the likeliest first. */
export function findFingertips(hand: Hand, position: FlatPosition): Fingertip[] {
  if (position !== 15) return search(hand, FINGER);
  const wide = search(hand, ROLLED_THUMB);
  if (wide.filter((tip) => tip.isPlain).length > 1) return wide;
  // Two thumbs pressed together are as wide as one that was rolled.
  const narrow = search(hand, FLAT_THUMB);
  const [first, second] = narrow;
  return first && second && areTwins(first, second) ? narrow : wide;
}

function areTwins(a: Fingertip, b: Fingertip): boolean {
  const isAlike = Math.min(a.width, b.width) > TWINS.width * Math.max(a.width, b.width);
  const hasWaist = Math.max(a.contact, b.contact) < TWINS.contact;
  return a.isPlain && b.isPlain && (isAlike || hasWaist);
}

function search(hand: Hand, { halfWidth, reach }: Build): Fingertip[] {
  const candidates: Fingertip[] = [];
  let outlines = 0;
  for (const seed of findSeeds(hand, halfWidth)) {
    if (seed.score < POSSIBLE_SCORE || outlines === MOST_OUTLINES) break;
    if (candidates.some((other) => other.score >= seed.score && isInLane(seed.x, other, 0))) continue;
    outlines++;
    const candidate = growFrom(seed, hand, reach);
    if (candidate) candidates.push(candidate);
  }
  return oneToALane(candidates);
}

function growFrom(seed: Seed, hand: Hand, reach: number): Fingertip | undefined {
  const outline = traceOutline(hand.strength, seed, reach, edgeStrength(hand.strength, seed, reach));
  const spans = cutAtCrease(hand.darkness, outline.spans);
  const width = widthOf(spans);
  if (width < LEAST_WIDTH || spans.length < LEAST_LENGTH) return undefined;
  const isArched = seed.arch >= (seed.strength >= CUT_OFF.strength ? CUT_OFF.arch : ARCHED);
  return {
    spans,
    width,
    centre: mean(spans.map(({ left, right }) => (left + right) / 2)),
    contact: outline.contact,
    top: spans[0]!.y,
    score: seed.score * (1 - CONTACT_COST * outline.contact),
    isPlain: isArched && seed.score >= PLAIN_SCORE,
    isMisshapen: isMisshapen(spans, hand.strength, seed),
    isArched,
    arch: seed.arch,
  };
}

function oneToALane(candidates: Fingertip[]): Fingertip[] {
  const kept: Fingertip[] = [];
  for (const tip of candidates.sort((a, b) => b.score - a.score)) {
    if (!kept.some((other) => shareLane(tip, other))) kept.push(tip);
  }
  return kept;
}

function shareLane(a: Fingertip, b: Fingertip): boolean {
  const margin = a.isPlain && b.isPlain ? 0 : LANE_MARGIN;
  return isInLane(a.centre, b, margin) || isInLane(b.centre, a, margin);
}

function isInLane(x: number, { centre, width }: Fingertip, margin: number): boolean {
  return Math.abs(x - centre) < width / 2 + margin;
}
