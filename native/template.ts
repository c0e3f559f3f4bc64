import type { GreyImage } from '../core/imaging/image.ts';
import { buildTemplate, type Template } from '../core/imaging/matching/match.ts';
import { requireAddon } from './addon.ts';

export { similarity } from '../core/imaging/matching/match.ts';

/** Takes one finger at 500 ppi, at any rotation. A blank image gives a template that matches nothing. */
export function templateOf(finger: GreyImage): Template {
  return buildTemplate(finger, requireAddon());
}
