import { FINGERS_OF } from '../../core/fingers/positions.ts';
import { synthesiseFlat as synthesise, type FlatRecipe } from '../../core/imaging/synthetic/flat.ts';
import { growFinger, type Master } from '../../core/imaging/synthetic/master.ts';

const grown = new Map<string, Master>();

/** Growing a finger is most of a flat's cost, and the tests keep meeting the same few people. */
export function synthesiseFlat(recipe: FlatRecipe) {
  const { person, position, missing = [] } = recipe;
  const masters = FINGERS_OF[position]
    .filter((finger) => !missing.includes(finger))
    .map((finger) => {
      const key = `${person}/${finger}`;
      if (!grown.has(key)) grown.set(key, growFinger(person, finger));
      return grown.get(key)!;
    });
  return synthesise(recipe, masters);
}
