import type { FlatPosition } from '../../../../core/fingers/positions.ts';
import type { FlatRecipe } from '../../../../core/imaging/synthetic/flat.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import type { Slap } from './slaps.ts';

/**
 * One person's flats. Each is pressed once and then shared, so never alter one. Fingers that a recipe
 * leaves out are absent from the image, but not declared missing.
 */
export function flatsOf(person: number) {
  const pressed = new Map<string, Slap>();
  return (position: FlatPosition, recipe: Partial<FlatRecipe> = {}): Slap => {
    const key = JSON.stringify([position, recipe]);
    if (!pressed.has(key)) {
      const impression = synthesiseFlat({ person, position, ...recipe });
      pressed.set(key, { name: 'synthetic', position, source: 'livescan', missing: [], ...impression });
    }
    return pressed.get(key)!;
  };
}
