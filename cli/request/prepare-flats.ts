import { isFinger, type Finger } from '../../core/fingers/positions.ts';
import { isPracticeImage } from '../../core/imaging/practice-mark.ts';
import type { SubmittedFlat } from '../../core/profiles/rcmp/submission.ts';
import { fail, ok, problem, type Problem } from '../../core/result.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';
import { DEFAULT_SETTINGS } from '../../core/station/settings.ts';
import { forEachFile } from '../batch.ts';
import { readInput } from '../input.ts';
import type { Terminal } from '../terminal.ts';
import type { Request } from './read-request.ts';
import type { RequestedImage } from './schema.ts';

type Boxes = SubmittedFlat['boxes'];

/** Reads, segments, compresses and scores a request's images. Undefined if any was refused. */
export async function prepareFlats(
  request: Request,
  terminal: Terminal,
): Promise<SubmittedFlat[] | undefined> {
  const { images } = request;
  const missing = declaredMissing(request);
  const flats: SubmittedFlat[] = [];
  await forEachFile(
    images.map(({ file }) => file),
    terminal,
    {
      async work(file, index) {
        const { position, source, segments } = images[index]!;
        const input = await readInput(file);
        if (!input.ok) return input;
        if (isPracticeImage(input.value)) return fail('check.practice-image');
        const { prepareFlat } = await import('../../electron/imaging/prepare-flat.ts');
        const prepared = await prepareFlat({ file: input.value, position, source, missing, segments });
        if (!prepared.ok) return prepared;
        return ok({
          ...prepared.value,
          position,
          source,
          boxes: withGivenScores(prepared.value.boxes, segments),
        });
      },
      show(file, { position, source, wsq, image, boxes, notices, doubts }) {
        flats.push({ position, source, wsq, width: image.width, height: image.height, boxes });
        const warnings = [
          ...doubts,
          ...notices.flatMap((notice) => reworded(notice, request)),
          ...poorQuality(boxes),
        ];
        for (const warning of warnings) terminal.tell('warning', file, warning);
      },
    },
  );
  return flats.length === images.length ? flats : undefined;
}

function declaredMissing({ fields }: Request): Finger[] {
  return (fields.MFR ?? []).map(([finger = '']) => Number(normaliseLine(finger))).filter(isFinger);
}

function withGivenScores(boxes: Boxes, segments: RequestedImage['segments']): Boxes {
  return boxes.map((box) => ({
    ...box,
    nfiq: segments?.find(({ finger }) => finger === box.finger)?.nfiq ?? box.nfiq,
  }));
}

/** A finger that was not found is the validator's error in an enrolment, and no fault in a verification. */
function reworded(notice: Problem, { type }: Request): Problem[] {
  if (notice.code !== 'segment.finger-not-found') return [notice];
  return type === 'VER' ? [problem('cli.build.no-box', notice.params)] : [];
}

function poorQuality(boxes: Boxes): Problem[] {
  return boxes
    .filter(({ nfiq }) => nfiq > DEFAULT_SETTINGS.qualityThreshold)
    .map(({ finger, nfiq }) => problem('cli.build.poor-quality', { finger, nfiq }));
}
