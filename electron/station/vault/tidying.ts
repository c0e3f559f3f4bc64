import type { Context, Shift } from '../operations/context.ts';

/** An image is stored before any draft names it, and a crash can hold that draft back for a while. */
const GRACE_MS = 24 * 60 * 60 * 1000;

/** Call it in the case's turn. It never fails its caller: what stays is tried again at the next sign-in. */
export async function tidyCase(
  { log }: Pick<Context, 'log'>,
  { cases, attachments }: Pick<Shift, 'cases' | 'attachments'>,
  caseId: string,
  sparedAfter?: Date,
): Promise<void> {
  try {
    const record = await cases.read(caseId);
    // There is no telling what an unreadable case names.
    if (record.ok) await attachments.tidy(caseId, record.value, sparedAfter);
  } catch (error) {
    log('tidying', error);
  }
}

/** Clears away retaken images, and those of cases that were never saved. */
export async function sweepAttachments(context: Context, shift: Shift): Promise<void> {
  const sparedAfter = new Date(context.now().getTime() - GRACE_MS);
  for (const caseId of await shift.attachments.unsettled()) {
    await context.turns.take(caseId, () => tidyCase(context, shift, caseId, sparedAfter));
  }
}
