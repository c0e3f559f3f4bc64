import { z } from 'zod';
import type { Flat } from '../../../../core/cases/draft.ts';
import type { CaptureRequest, DEVICE_OPERATIONS } from '../../../../core/contract/devices.ts';
import { PRACTICE_ACTS } from '../../../../core/devices/practice.ts';
import { expectedFingers } from '../../../../core/fingers/positions.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { checkCase } from '../../access/rights.ts';
import { describeFlat } from '../../audit/case-acts.ts';
import { checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import type { Context, HostSession } from '../context.ts';
import { aFlat, asCapture, id, nothing, text, TO_CAPTURE, type Entries, type Entry } from '../entry.ts';

async function listDevices(
  { devices }: Context,
  { mode }: HostSession,
): Promise<Result<AnswerOf<'listDevices'>>> {
  return ok(await devices.report(mode));
}

async function captureFlat(
  context: Context,
  session: HostSession,
  { caseId, ...request }: RequestOf<'captureFlat'>,
): Promise<Result<Flat>> {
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
}

async function testCapture(
  { devices }: Context,
  { mode }: HostSession,
  request: CaptureRequest,
): Promise<Result<AnswerOf<'testCapture'>>> {
  const captured = await devices.capture(request, mode);
  if (!captured.ok) return captured;
  const { image, boxes } = captured.value.flat;
  return ok({ image, boxes });
}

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
    handle({ devices }, _shift, { captureId }) {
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
    handle: async ({ devices }, _shift, { captureId }) =>
      ok((await devices.find(captureId)?.nextPreview()) ?? null),
  },
  triggerCapture: control('trigger'),
  cancelCapture: control('cancel'),
};
