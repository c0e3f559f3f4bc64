import type { GreyImage } from '../image.ts';
import type { Extraction } from '../minutiae/extraction.ts';
import type { Grid } from '../segmentation/grid.ts';
import { measureFlow, type Flow } from './flow.ts';
import { chooseLandmarks, type Landmark } from './landmarks.ts';

/** What is kept of a finger to compare it, as native/matching/template.cc packs it. As personal as the print itself. */
export type Template = Uint8Array;

/** The addon's `similarity`, which code that runs anywhere has to be given. */
export type Similarity = (a: Template, b: Template) => number;

/** The addon's part in making a template, on the calling thread. */
export interface RidgeKernels {
  /** Grey pixels of clean ridges, from a finger's relief and the steps of its flow. */
  readonly enhanceRidges: (relief: Grid, steps: Int8Array) => Uint8Array;
  readonly extractMinutiae: (finger: GreyImage) => Extraction;
  readonly packTemplate: (landmarks: readonly Landmark[], flow: Flow) => Template;
}

/** docs/maintainers/performance.md gives the error rates at this score. */
const THRESHOLD = 24;

export function buildTemplate(finger: GreyImage, kernels: RidgeKernels): Template {
  const { relief, flow } = measureFlow(finger);
  const enhanced = { ...finger, pixels: kernels.enhanceRidges(relief, flow.steps) };
  return kernels.packTemplate(chooseLandmarks(kernels.extractMinutiae(enhanced).minutiae, flow), flow);
}

/** The byte after the version counts them. */
export const minutiaeIn = (template: Template): number => template[1] ?? 0;

export const isMatch = (score: number): boolean => score >= THRESHOLD;
