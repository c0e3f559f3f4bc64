import type { Case } from '../../../core/cases/case.ts';
import { takeFlat } from '../../../core/cases/editing/attempts.ts';
import { marksOn } from '../../../core/cases/editing/flats.ts';
import type { FlatPosition } from '../../../core/fingers/positions.ts';
import type { FoundFlat } from '../../../core/inspection/flats.ts';
import type { Problem } from '../../../core/result.ts';
import { host } from '../../shared/host/host.ts';
import { blankDraft } from '../../shared/open-case/opening.ts';
import { ifOk } from '../../shared/ui/use-request.ts';
import { rememberCase } from '../../shared/worklist/store.ts';

export interface Enrolled {
  /** Absent if no draft was kept. */
  readonly caseId?: string;
  readonly refusals: readonly (Problem & { position: FlatPosition })[];
}

/** A flat that is refused does not stop the others. Cancelled, or with every flat refused, it leaves no draft. */
export async function enrol(
  flats: readonly FoundFlat[],
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Enrolled> {
  const caseId = crypto.randomUUID();
  let draft = blankDraft('IMM');
  let record: Case | undefined;

  const save = (): Promise<Problem | undefined> =>
    ifOk(host.saveDraft({ caseId, draft }), (saved) => (record = saved));

  async function take({ position, source, picture }: FoundFlat): Promise<Problem | undefined> {
    const copy = await host.pictureAsFlat({ ...picture, data: picture.data.slice() });
    if (!copy.ok) return copy.error;
    if (signal.aborted) return undefined;
    const unsaved = record ? undefined : await save();
    if (unsaved) return unsaved;
    const flat = await host.importFlat({ caseId, file: copy.value.file, position, source, missing: [] });
    if (!flat.ok) return flat.error;
    draft = takeFlat(flat.value, marksOn(draft, position))(draft);
    return save();
  }

  const refusals = [];
  for (const [index, flat] of flats.entries()) {
    if (signal.aborted) break;
    onProgress(index);
    const refusal = await take(flat);
    if (refusal) refusals.push({ ...refusal, position: flat.position });
  }

  const outcome = { refusals: signal.aborted ? [] : refusals };
  if (!record) return outcome;
  const isUnwanted = signal.aborted || record.draft.flats.length === 0;
  if (isUnwanted && (await host.discardDraft({ caseId })).ok) return outcome;
  await rememberCase(record);
  return { ...outcome, caseId };
}
