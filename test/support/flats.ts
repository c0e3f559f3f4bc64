// The product's synthetic prints, from a cache: they are slow to make, and the tests keep meeting the same few people.

import { expectedFingers, type Finger } from '../../core/fingers/positions.ts';
import { synthesiseFlat as synthesise, type FlatRecipe } from '../../core/imaging/synthetic/flat.ts';
import { growFinger as grow } from '../../core/imaging/synthetic/master.ts';
import { cachedPrint } from './print-cache.ts';

export const growFinger = (person: number, finger: Finger) =>
  cachedPrint([person, finger], () => grow(person, finger));

export const synthesiseFlat = (recipe: FlatRecipe) =>
  cachedPrint(recipe, () => {
    const fingers = expectedFingers(recipe.position, recipe.missing ?? []);
    return synthesise(
      recipe,
      fingers.map((finger) => growFinger(recipe.person, finger)),
    );
  });
