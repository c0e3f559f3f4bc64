import { traitsOf } from '../../../core/case-types.ts';
import type { Draft, Flat } from '../../../core/cases/draft.ts';
import type { FingerTemplate } from '../../../core/imaging/checks/lookalikes.ts';
import { crop, type GreyImage } from '../../../core/imaging/image.ts';
import { problem } from '../../../core/result.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import type { EarlierPrints } from './earlier-prints.ts';
import type { BoxedImage } from './stored-templates.ts';
import type { TemplateCache } from './template-cache.ts';

/** A stored flat, and what its WSQ decodes to. */
type NewFlat = BoxedImage & Pick<Flat, 'position'> & { readonly image: GreyImage };

/** Its doubts and notices say what could not be compared. */
type Comparison = Pick<Flat, 'lookalikes' | 'earlier' | 'doubts' | 'notices'>;

const NOT_COMPARED = problem('check.not-compared');
const NOT_SEARCHED = problem('capture.earlier.not-searched');

const imagesIn = (draft?: Draft): Flat[] => (draft ? [...draft.flats, ...draft.setAside] : []);

/** Starts on the templates of a draft's flats, so that the next comparison finds them ready. */
export async function takeTemplatesAhead(
  templates: TemplateCache,
  caseId: string,
  draft?: Draft,
): Promise<void> {
  // One at a time, which leaves a worker free to judge frames.
  for (const flat of imagesIn(draft)) await templates.take({ ...flat, caseId });
}

/** With the draft's other flats, and with earlier enrolments. It never rejects, so that no capture is lost to it. */
export async function compareFlat(
  imaging: ImagingService,
  earlierPrints: EarlierPrints,
  { image, ...flat }: NewFlat,
  draft?: Draft,
): Promise<Comparison> {
  const { templates } = earlierPrints;
  const others = imagesIn(draft)
    .filter(({ position }) => position !== flat.position)
    .map((other) => ({ ...other, caseId: flat.caseId }));
  // A verification gives no name to compare.
  const isEnrolment = !draft || traitsOf(draft.type).enrols;
  const fingers =
    isEnrolment || others.length > 0 ? await takeFingerByFinger(imaging, flat, image).catch(() => []) : [];
  if (fingers.length > 0) templates.keep(flat, fingers);

  const [within, among] = await Promise.all([
    compareWithin(imaging, templates, fingers, others).catch(() => ({
      lookalikes: [],
      doubts: [NOT_COMPARED],
    })),
    isEnrolment
      ? searchEarlier(earlierPrints, flat.caseId, fingers).catch(() => ({ notices: [NOT_SEARCHED] }))
      : { notices: [] },
  ]);
  return { ...within, ...among };
}

/** A job for each finger, which keeps every worker busy. It gives none if any fails. */
async function takeFingerByFinger(
  imaging: ImagingService,
  { boxes }: BoxedImage,
  image: GreyImage,
): Promise<FingerTemplate[]> {
  const taken = await Promise.all(
    boxes.map((box) => imaging.takeFingerTemplate({ finger: box.finger, image: crop(image, box) })),
  );
  return taken.every((each) => each.ok) ? taken.flatMap((each) => each.value) : [];
}

async function compareWithin(
  imaging: ImagingService,
  templates: TemplateCache,
  fingers: readonly FingerTemplate[],
  others: readonly BoxedImage[],
): Promise<Pick<Comparison, 'lookalikes' | 'doubts'>> {
  const found = await Promise.all(
    others.map(async (other) => {
      const theirs = fingers.length > 0 ? await templates.take(other) : undefined;
      return (
        theirs && imaging.compareFingers({ fingers, others: [{ imageId: other.imageId, fingers: theirs }] })
      );
    }),
  );
  return {
    lookalikes: found.flatMap((each) => (each?.ok ? each.value : [])),
    doubts: found.every((each) => each?.ok) ? [] : [NOT_COMPARED],
  };
}

async function searchEarlier(
  earlierPrints: EarlierPrints,
  caseId: string,
  fingers: readonly FingerTemplate[],
): Promise<Pick<Comparison, 'earlier' | 'notices'>> {
  const { earlier, unsearched } = await earlierPrints.search(caseId, fingers);
  const shortfall =
    fingers.length > 0 ? problem('capture.earlier.incomplete', { count: unsearched }) : NOT_SEARCHED;
  return { ...(earlier.length > 0 && { earlier }), notices: unsearched > 0 ? [shortfall] : [] };
}
