import { win32 } from 'node:path';
import { traitsOf } from '../../core/case-types.ts';
import { isFinger, type Finger } from '../../core/fingers/positions.ts';
import type { KnownFlat } from '../../core/imaging/checks/lookalikes.ts';
import { isPracticeImage } from '../../core/imaging/practice-mark.ts';
import type { SubmittedFlat } from '../../core/profiles/rcmp/submission.ts';
import { fail, ok, problem, type Problem } from '../../core/result.ts';
import { normaliseLine } from '../../core/rules/normalise.ts';
import { DEFAULT_SETTINGS } from '../../core/station/settings.ts';
import type { Terminal } from '../../services/command/terminal.ts';
import { forEachFile } from '../batch.ts';
import { readInput } from '../input.ts';
import type { Request } from './read-request.ts';
import type { RequestedImage } from './schema.ts';

type Boxes = SubmittedFlat['boxes'];

/** Reads, segments, compresses, scores and compares a request's images. Undefined if any was refused. */
export async function prepareFlats(
  request: Request,
  terminal: Terminal,
): Promise<SubmittedFlat[] | undefined> {
  const { images } = request;
  const missing = fingersListedIn(request, 'MFR');
  const flats: SubmittedFlat[] = [];
  await forEachFile(
    images.map(({ file }) => file),
    terminal,
    {
      async work(file, index) {
        const requested = images[index]!;
        const { position, source, segments } = requested;
        const input = await readInput(file);
        if (!input.ok) return input;
        if (isPracticeImage(input.value)) return fail('check.practice-image');
        const { prepareFlat } = await import('../../services/imaging/prepare-flat.ts');
        const prepared = await prepareFlat({ file: input.value, position, source, missing, segments });
        if (!prepared.ok) return prepared;
        const { wsq, image, boxes: measured, notices, doubts } = prepared.value;
        const boxes = withGivenScores(measured, segments);
        const warnings = [
          ...doubts,
          ...boxesOfAnother(requested),
          ...notices.flatMap((notice) => reworded(notice, request)),
          ...poorQuality(measured, boxes, request),
        ];
        return ok({
          flat: { position, source, wsq, width: image.width, height: image.height, boxes },
          warnings,
        });
      },
      show(file, { flat, warnings }) {
        flats.push(flat);
        for (const warning of warnings) terminal.tell('warning', file, warning);
      },
    },
  );
  if (flats.length < images.length) return undefined;
  for (const [index, warnings] of (await sameFingers(flats)).entries())
    for (const warning of warnings) terminal.tell('warning', images[index]!.file, warning);
  return flats;
}

function fingersListedIn({ fields }: Request, mnemonic: string): Finger[] {
  return (fields[mnemonic] ?? []).map(([finger = '']) => Number(normaliseLine(finger))).filter(isFinger);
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
  return traitsOf(type).enrols ? [] : [problem('cli.build.no-box', notice.params)];
}

/** By the worse of the measured score and any that was given. A finger with its reason in FQO is not said again. */
function poorQuality(measured: Boxes, sent: Boxes, request: Request): Problem[] {
  const explained = traitsOf(request.type).enrols ? fingersListedIn(request, 'FQO') : [];
  return measured
    .map(({ finger, nfiq }, index) => ({ finger, nfiq: Math.max(nfiq, sent[index]!.nfiq) }))
    .filter(({ finger, nfiq }) => nfiq > DEFAULT_SETTINGS.qualityThreshold && !explained.includes(finger))
    .map((poor) => problem('cli.build.poor-quality', poor));
}

/** By name alone, since `segment` may have been run from another folder. */
function boxesOfAnother({ file, segmentedFile: other }: Request['images'][number]): Problem[] {
  const isOwn = other === undefined || win32.parse(other).name === win32.parse(file).name;
  return isOwn ? [] : [problem('cli.build.boxes-of-another', { other })];
}

/** The workstation's check that no hand was taken twice. The later flat carries the warning. */
async function sameFingers(flats: readonly SubmittedFlat[]): Promise<Problem[][]> {
  if (flats.length < 2) return [];
  const { compareFingers, takeTemplates } = await import('../../services/imaging/jobs/flats.ts');
  const known: KnownFlat[] = [];
  const warnings: Problem[][] = [];
  for (const flat of flats) {
    const fingers = await takeTemplates(flat);
    const pairs = fingers.ok ? await compareFingers({ fingers: fingers.value, others: known }) : fingers;
    if (fingers.ok) known.push({ imageId: String(flat.position), fingers: fingers.value });
    warnings.push(
      pairs.ok
        ? pairs.value.map(({ finger, other }) => problem('draft.same-finger', { finger, other }))
        : [problem('check.not-compared')],
    );
  }
  return warnings;
}
