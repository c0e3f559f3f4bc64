import type { Flat } from '../../core/cases/draft.ts';
import type { FingerTemplate, KnownFlat } from '../../core/imaging/checks/lookalikes.ts';
import { fail, ok, type Result } from '../../core/result.ts';
import type { Context, Shift } from './context.ts';
import { imageName } from './vault/attachment-store.ts';

type BoxedImage = Pick<Flat, 'imageId' | 'boxes'>;

export interface Comparison {
  readonly lookalikes: Flat['lookalikes'];
  /** False when some image could not be compared. */
  readonly isComplete: boolean;
}

/** Templates are as personal as prints: only those of the case in hand are kept, and only for the shift. */
const remembered = new WeakMap<Shift, { caseId: string; templates: Map<string, FingerTemplate[]> }>();

/** Compares a stored flat with every image of another position in the saved draft. */
export async function compareFlat(
  context: Context,
  shift: Shift,
  caseId: string,
  flat: BoxedImage & Pick<Flat, 'position'>,
): Promise<Comparison> {
  const record = await shift.cases.read(caseId);
  if (!record.ok) return { lookalikes: [], isComplete: false };
  const { flats = [], setAside = [] } = record.value?.draft ?? {};
  const others = [...flats, ...setAside].filter(({ position }) => position !== flat.position);
  if (others.length === 0) return { lookalikes: [], isComplete: true };
  if (flat.boxes.length === 0) return { lookalikes: [], isComplete: false };

  const [own, ...theirs] = await Promise.all([
    templatesFor(context, shift, caseId, flat),
    ...others.map((other) => templatesFor(context, shift, caseId, other)),
  ]);
  const known = theirs.flatMap((each) => (each.ok ? [each.value] : []));
  const found = own.ok
    ? await context.imaging.compareFingers({ fingers: own.value.fingers, others: known })
    : own;
  return { lookalikes: found.ok ? found.value : [], isComplete: found.ok && known.length === others.length };
}

async function templatesFor(
  { imaging }: Context,
  shift: Shift,
  caseId: string,
  { imageId, boxes }: BoxedImage,
): Promise<Result<KnownFlat>> {
  const templates = templatesOfCase(shift, caseId);
  // The officer may have moved or renumbered a box since.
  const key = [imageId, boxes.map((box) => [box.finger, box.left, box.right, box.top, box.bottom])].join();
  const known = templates.get(key);
  if (known) return ok({ imageId, fingers: known });

  const wsq = (await shift.attachments.read(caseId, imageName(imageId))) ?? fail('host.no-such-image');
  const fingers = wsq.ok ? await imaging.takeTemplates({ wsq: wsq.value, boxes }) : wsq;
  if (!fingers.ok) return fingers;
  templates.set(key, fingers.value);
  return ok({ imageId, fingers: fingers.value });
}

function templatesOfCase(shift: Shift, caseId: string): Map<string, FingerTemplate[]> {
  if (remembered.get(shift)?.caseId !== caseId) remembered.set(shift, { caseId, templates: new Map() });
  return remembered.get(shift)!.templates;
}
