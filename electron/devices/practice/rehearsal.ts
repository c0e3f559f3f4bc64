import type { FlatPosition } from '../../../core/fingers/positions.ts';
import type { Frame } from '../../../core/imaging/capture/frame.ts';
import type { KnownFlat } from '../../../core/imaging/checks/lookalikes.ts';
import type { FlatRecipe } from '../../../core/imaging/synthetic/flat.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';

/**
 * Puts a frame through the checks that the station will make, and gives its fingers if it draws no notice or
 * doubt. Now and then, two invented fingers happen to land so that they match.
 */
export async function rehearse(
  imaging: ImagingService,
  frame: Frame,
  { position, missing = [] }: FlatRecipe,
  given: ReadonlyMap<FlatPosition, KnownFlat>,
): Promise<KnownFlat | undefined> {
  const flat = await imaging.prepareFrame({ frame, position, missing, source: 'livescan' });
  if (!flat.ok) return undefined;
  const { wsq, boxes, notices, doubts } = flat.value;
  if (notices.length > 0 || doubts.length > 0) return undefined;

  const fingers = await imaging.takeTemplates({ wsq, boxes });
  if (!fingers.ok) return undefined;
  const others = [...given].filter(([other]) => other !== position).map(([, known]) => known);
  const lookalikes = await imaging.compareFingers({ fingers: fingers.value, others });
  const isDistinct = lookalikes.ok && lookalikes.value.length === 0;
  return isDistinct ? { imageId: String(position), fingers: fingers.value } : undefined;
}
