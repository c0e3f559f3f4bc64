import type { GreyImage } from '../core/imaging/image.ts';
import { buildTemplate, type Template } from '../core/imaging/matching/match.ts';
import { requireAddon } from './addon.ts';

/** Takes one finger at 500 ppi, at any rotation. A blank image gives a template that matches nothing. */
export function templateOf(finger: GreyImage): Template {
  return buildTemplate(finger, requireAddon());
}

/** From 0 to about 100, in hundredths; higher is more alike. The order of the two makes no difference. */
export function similarity(a: Template, b: Template): number {
  return requireAddon().compareTemplates(a, b);
}

/**
 * A row of scores for each probe, worked out on Node's thread pool. Unless it `isThorough`, a pair that shows
 * little promise scores 0 at once: docs/maintainers/performance.md gives what that saves and costs.
 */
export async function searchTemplates(
  probes: readonly Template[],
  gallery: readonly Template[],
  { isThorough = false } = {},
): Promise<Float64Array[]> {
  const scores = await requireAddon().searchTemplates(probes, gallery, !isThorough);
  return probes.map((_, row) => scores.subarray(row * gallery.length, (row + 1) * gallery.length));
}

/** Ask it of stored bytes. The comparisons throw for any that fail it. */
export function isTemplate(bytes: unknown): bytes is Template {
  return requireAddon().isTemplate(bytes);
}
