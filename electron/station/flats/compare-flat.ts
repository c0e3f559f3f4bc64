import type { Draft, Flat } from '../../../core/cases/draft.ts';
import type { KnownFlat } from '../../../core/imaging/checks/lookalikes.ts';
import { crop, type GreyImage } from '../../../core/imaging/image.ts';
import { ok, type Result } from '../../../core/result.ts';
import type { Context, Shift } from '../context.ts';
import { storedImage } from '../vault/attachment-store.ts';

type BoxedImage = Pick<Flat, 'imageId' | 'boxes'>;
type Templates = Promise<Result<KnownFlat>>;

export interface Comparison {
  readonly lookalikes: Flat['lookalikes'];
  /** False when some image could not be compared. */
  readonly isComplete: boolean;
}

/** Templates are as personal as prints: only those of the case in hand are kept, and only for the shift. */
const remembered = new WeakMap<Shift, { caseId: string; templates: Map<string, Templates> }>();

const imagesIn = (draft?: Draft): Flat[] => (draft ? [...draft.flats, ...draft.setAside] : []);

/** Starts on the templates of a draft's flats, so that the next comparison finds them ready. */
export function takeTemplatesAhead(context: Context, shift: Shift, caseId: string): void {
  const takeAll = async (): Promise<void> => {
    const record = await shift.cases.read(caseId);
    // One at a time, which leaves a worker free to judge frames.
    for (const flat of record.ok ? imagesIn(record.value?.draft) : [])
      await recall(shift, caseId, flat, () => takeFromVault(context, shift, caseId, flat));
  };
  // The comparison tries again, and tells the officer if it fails too.
  takeAll().catch(() => undefined);
}

/** Compares a stored flat, whose WSQ decodes to `image`, with every image of another position in the saved draft. */
export async function compareFlat(
  context: Context,
  shift: Shift,
  caseId: string,
  flat: BoxedImage & Pick<Flat, 'position'> & { readonly image: GreyImage },
): Promise<Comparison> {
  const record = await shift.cases.read(caseId);
  if (!record.ok) return { lookalikes: [], isComplete: false };
  const others = imagesIn(record.value?.draft).filter(({ position }) => position !== flat.position);
  if (others.length === 0) return { lookalikes: [], isComplete: true };
  if (flat.boxes.length === 0) return { lookalikes: [], isComplete: false };

  const [own, ...theirs] = await Promise.all([
    recall(shift, caseId, flat, () => takeFingerByFinger(context, flat)),
    ...others.map((other) =>
      recall(shift, caseId, other, () => takeFromVault(context, shift, caseId, other)),
    ),
  ]);
  if (!own.ok) return { lookalikes: [], isComplete: false };
  const { fingers } = own.value;
  const found = await Promise.all(
    theirs.map(async (other) =>
      other.ok ? context.imaging.compareFingers({ fingers, others: [other.value] }) : other,
    ),
  );
  return {
    lookalikes: found.flatMap((each) => (each.ok ? each.value : [])),
    isComplete: found.every((each) => each.ok),
  };
}

/** A job for each finger, which keeps every worker busy. */
async function takeFingerByFinger(
  { imaging }: Context,
  { imageId, boxes, image }: BoxedImage & { readonly image: GreyImage },
): Templates {
  const taken = await Promise.all(
    boxes.map((box) => imaging.takeFingerTemplate({ finger: box.finger, image: crop(image, box) })),
  );
  const fingers = taken.flatMap((each) => (each.ok ? each.value : []));
  return taken.find((each) => !each.ok) ?? ok({ imageId, fingers });
}

async function takeFromVault(
  { imaging }: Context,
  shift: Shift,
  caseId: string,
  { imageId, boxes }: BoxedImage,
): Templates {
  const wsq = await storedImage(shift.attachments, caseId, imageId);
  const fingers = wsq.ok ? await imaging.takeTemplates({ wsq: wsq.value, boxes }) : wsq;
  return fingers.ok ? ok({ imageId, fingers: fingers.value }) : fingers;
}

/** The templates already taken or under way, or else those from `take`. A failure is not remembered. */
function recall(
  shift: Shift,
  caseId: string,
  { imageId, boxes }: BoxedImage,
  take: () => Templates,
): Templates {
  if (remembered.get(shift)?.caseId !== caseId) remembered.set(shift, { caseId, templates: new Map() });
  const { templates } = remembered.get(shift)!;
  // The officer may have moved or renumbered a box since.
  const key = [imageId, boxes.map((box) => [box.finger, box.left, box.right, box.top, box.bottom])].join();
  const known = templates.get(key);
  if (known) return known;

  const taking = take();
  const forget = (): boolean => templates.delete(key);
  templates.set(key, taking);
  taking.then((taken) => taken.ok || forget(), forget);
  return taking;
}
