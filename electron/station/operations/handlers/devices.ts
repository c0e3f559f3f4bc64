import { z } from 'zod';
import type { DEVICE_OPERATIONS } from '../../../../core/contract/devices.ts';
import { PRACTICE_ACTS } from '../../../../core/devices/practice.ts';
import { expectedFingers } from '../../../../core/fingers/positions.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { checkCase } from '../../access/rights.ts';
import { describeFlat } from '../../audit/case-acts.ts';
import { checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import {
  aFlat,
  asCapture,
  id,
  nothing,
  text,
  TO_CAPTURE,
  type Entries,
  type Entry,
  type HandlerOf,
} from '../entry.ts';

const listDevices: HandlerOf<'listDevices'> = async ({ devices }, { mode }) => ok(await devices.report(mode));

const captureFlat: HandlerOf<'captureFlat'> = async (context, session, { caseId, ...request }) => {
  const { devices, turns } = context;
  // Checked here and not on arrival, so that the capture exists by the time a cancel or a lock comes.
  const check = async (): Promise<Result<unknown>> => {
    const allowed = await checkCase(session, caseId, TO_CAPTURE.onCase);
    return allowed.ok ? checkCanCapture(context, session, caseId) : allowed;
  };
  const captured = await devices.capture(request, session.mode, turns.take(caseId, check));
  if (!captured.ok) return captured;

  const { flat, equipment } = captured.value;
  return turns.take(caseId, async () => {
    // The case may have been closed while the applicant was at the scanner.
    const ready = await check();
    if (!ready.ok) return ready;
    return keepFlat(
      context,
      session,
      { caseId, position: request.position, source: 'livescan', equipment },
      flat,
    );
  });
};

const testCapture: HandlerOf<'testCapture'> = async ({ devices }, { mode }, request) => {
  const captured = await devices.capture(request, mode);
  if (!captured.ok) return captured;
  const { image, boxes } = captured.value.flat;
  return ok({ image, boxes });
};

const aCapture = z.object({ captureId: text });
const aRequest = aFlat
  .extend({
    ...aCapture.shape,
    scannerId: text,
    auto: z.boolean(),
    practice: z.object({ person: z.int(), act: z.enum(PRACTICE_ACTS) }).optional(),
  })
  .refine(({ position, missing }) => expectedFingers(position, missing).length > 0);

const LIVE = { access: 'operator', outOfTurn: true } as const;

/** A call about a capture that is already over does nothing. */
function control(action: 'trigger' | 'cancel'): Entry<{ captureId: string }, null> {
  return {
    ...LIVE,
    request: aCapture,
    audit: 'none',
    handle({ devices }, _session, { captureId }) {
      devices.find(captureId)?.[action]();
      return ok(null);
    },
  };
}

export const DEVICE_ENTRIES: Entries<typeof DEVICE_OPERATIONS> = {
  listDevices: { ...LIVE, request: nothing, audit: 'none', handle: listDevices },
  captureFlat: {
    ...LIVE,
    access: TO_CAPTURE.access,
    request: aRequest.safeExtend({ caseId: id }),
    audit: { action: 'capture', describe: describeFlat },
    handle: asCapture(captureFlat),
  },
  testCapture: { ...LIVE, request: aRequest, audit: 'none', handle: testCapture },
  nextPreview: {
    ...LIVE,
    request: aCapture,
    audit: 'none',
    handle: async ({ devices }, _session, { captureId }) =>
      ok((await devices.find(captureId)?.nextPreview()) ?? null),
  },
  triggerCapture: control('trigger'),
  cancelCapture: control('cancel'),
};
