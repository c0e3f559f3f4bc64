import { randomUUID } from 'node:crypto';
import type { Flat } from '../../../core/cases/draft.ts';
import { isPracticeImage } from '../../../core/imaging/practice-mark.ts';
import { fail, ok, type Result } from '../../../core/result.ts';
import type { Mode } from '../../../core/station/modes.ts';
import type { PreparedFlat } from '../../../services/imaging/prepare-flat.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import { imageName, type AttachmentStore } from '../vault/attachment-store.ts';
import type { CaseStore } from '../vault/case-store.ts';
import { readEditable } from '../vault/read-case.ts';
import { compareFlat, takeTemplatesAhead } from './compare-flat.ts';
import type { EarlierPrints } from './earlier-prints.ts';

const MEGABYTE = 1e6;

/** Capture stops while there is still room to finish and save the cases already begun. */
export const RESERVE_MEGABYTES = 200;

interface CaptureServices {
  readonly dataDir: string;
  readonly freeBytes: (folder: string) => Promise<number>;
  readonly imaging: ImagingService;
  readonly now: () => Date;
}

/** Who captures, and where the flat goes. */
interface CaptureTarget {
  readonly mode: Mode;
  readonly operator: { readonly name: string };
  readonly cases: CaseStore;
  readonly attachments: AttachmentStore;
  readonly earlierPrints: EarlierPrints;
}

/** Checks the disk and the case before the applicant is printed, and starts taking the draft's templates. */
export async function checkCanCapture(
  services: CaptureServices,
  target: CaptureTarget,
  caseId: string,
): Promise<Result<unknown>> {
  const { freeBytes, dataDir } = services;
  const free = Math.floor((await freeBytes(dataDir)) / MEGABYTE);
  if (free < RESERVE_MEGABYTES)
    return fail('station.disk-low', { free, needed: RESERVE_MEGABYTES, path: dataDir });
  const editable = await readEditable(target.cases, caseId);
  if (editable.ok) void takeTemplatesAhead(target.earlierPrints.templates, caseId, editable.value?.draft);
  return editable;
}

type Origin = Pick<Flat, 'position' | 'source' | 'equipment'> & { readonly caseId: string };

/** Every flat enters the vault here, from a file, a card or a scanner. Call it in the case's turn. */
export async function keepFlat(
  services: CaptureServices,
  target: CaptureTarget,
  { caseId, ...origin }: Origin,
  { wsq, image, boxes, notices, doubts }: PreparedFlat,
): Promise<Result<Flat>> {
  if (target.mode === 'production' && isPracticeImage(wsq)) return fail('check.practice-image');
  const record = await readEditable(target.cases, caseId);
  if (!record.ok) return record;
  const imageId = randomUUID();
  await target.attachments.write(caseId, imageName(imageId), wsq);
  const flat = { ...origin, imageId, width: image.width, height: image.height, boxes };
  const compared = await compareFlat(
    services.imaging,
    target.earlierPrints,
    { ...flat, caseId, image },
    record.value?.draft,
  );
  return ok({
    ...flat,
    ...compared,
    taken: { by: target.operator.name, at: services.now().toISOString() },
    notices: [...notices, ...compared.notices],
    doubts: [...doubts, ...compared.doubts],
  });
}
