import { FLAT_POSITIONS } from '../../../core/fingers/positions.ts';
import { ok, type Result } from '../../../core/result.ts';
import { identityFields } from '../../../core/training/applicants.ts';
import type { Exercise } from '../../../core/training/exercises.ts';
import type { Run } from '../../../core/training/runs.ts';
import type { PreparedFlat } from '../../../services/imaging/prepare-flat.ts';
import type { ImagingService } from '../../../services/imaging/service.ts';
import type { RtidControls } from '../../../services/rtid/controls.ts';

/** Whose visa the impostor shows. The practice scanner never offers this person. */
const VISA_HOLDER = 10_000;

async function flatsOf(person: number, imaging: ImagingService): Promise<Result<PreparedFlat[]>> {
  const flats: PreparedFlat[] = [];
  for (const position of FLAT_POSITIONS) {
    const frame = await imaging.pressPracticeHand({ person, position, masters: [] });
    const flat = frame.ok
      ? await imaging.prepareFrame({ frame: frame.value, position, source: 'livescan', missing: [] })
      : frame;
    if (!flat.ok) return flat;
    flats.push(flat.value);
  }
  return ok(flats);
}

/** Readies the simulated RTID for an exercise, and gives the file that it is about, if any. */
export async function prepareExercise(
  { applicant, onFile, firstReply, startsOffline }: Exercise,
  rtid: RtidControls,
  imaging: ImagingService,
): Promise<Result<Run['file']>> {
  const flats = onFile?.hasOtherPrints ? await flatsOf(VISA_HOLDER, imaging) : ok([]);
  if (!flats.ok) return flats;
  await rtid.forceNext(firstReply);
  await rtid.setOutage(startsOffline ?? false);
  return ok(
    onFile &&
      (await rtid.seedFile({ fields: identityFields({ ...applicant, ...onFile }), flats: flats.value })),
  );
}
