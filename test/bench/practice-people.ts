import { FINGERS_OF, FLAT_POSITIONS, type FlatPosition } from '../../core/fingers/positions.ts';
import type { FingerTemplate, KnownFlat } from '../../core/imaging/checks/lookalikes.ts';
import { growFinger } from '../../core/imaging/synthetic/master.ts';
import { recipeFor } from '../../electron/devices/practice/driver.ts';
import { rehearse } from '../../electron/devices/practice/rehearsal.ts';
import { inProcessImaging as imaging } from '../../services/imaging/service.ts';
import { valueOf } from '../support/results.ts';

export interface Landing {
  readonly person: number;
  readonly position: FlatPosition;
  readonly fingers: readonly FingerTemplate[];
  /** The practice scanner would have landed the hand again. */
  readonly isDoubted: boolean;
}

/** The first landing of each of a person's three flats, at each of so many visits to the practice scanner. */
export async function landingsOf(person: number, visits: number): Promise<Landing[][]> {
  const landings = Array.from({ length: visits }, (): Landing[] => []);
  const given = landings.map(() => new Map<FlatPosition, KnownFlat>());
  for (const position of FLAT_POSITIONS) {
    const masters = FINGERS_OF[position].map((finger) => growFinger(person, finger));
    for (const [visit, flats] of landings.entries()) {
      const wanted = { position, fingers: FINGERS_OF[position], practice: { person, act: 'good' } } as const;
      const recipe = recipeFor(wanted, 3 * visit + flats.length);
      const frame = valueOf(await imaging.pressPracticeHand({ ...recipe, masters }));
      const passed = await rehearse(imaging, frame, recipe, given[visit]!);
      const prepare = () => imaging.prepareFrame({ frame, position, missing: [], source: 'livescan' });
      const fingers = passed?.fingers ?? valueOf(await imaging.takeTemplates(valueOf(await prepare())));
      given[visit]!.set(position, { imageId: String(position), fingers });
      flats.push({ person, position, fingers, isDoubted: !passed });
    }
  }
  return landings;
}
