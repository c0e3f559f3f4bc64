import { z } from 'zod';
import type { Flat } from '../../../../core/cases/draft.ts';
import type { CaptureRequest, DeviceOperations } from '../../../../core/contract/devices.ts';
import { PRACTICE_ACTS } from '../../../../core/devices/practice.ts';
import { expectedFingers } from '../../../../core/fingers/positions.ts';
import type { AnswerOf, RequestOf } from '../../../../core/host.ts';
import { ok, type Result } from '../../../../core/result.ts';
import { checkCase } from '../../access/rights.ts';
import { asCapture, checkCanCapture, keepFlat } from '../../flats/keep-flat.ts';
import type { Context, Shift } from '../context.ts';
import { aFlat, id, nothing, text, TO_CAPTURE, type Entries, type Entry } from '../entry.ts';

async function listDevices({ devices }: Context, { mode }: Shift): Promise<Result<AnswerOf<'listDevices'>>> {
  return ok(await devices.report(mode));
}

async function captureFlat(
  context: Context,
  shift: Shift,
  { caseId, ...request }: RequestOf<'captureFlat'>,
): Promise<Result<Flat>> {
  const { devices, turns } = context;
  // Checked here and not on arrival, so that the capture exists by the time a cancel or a lock comes.
  const check = async (): Promise<Result<unknown>> => {
    const allowed = await checkCase(context, shift, caseId, TO_CAPTURE.onCase);
    return allowed.ok ? checkCanCapture(context, shift, caseId) : allowed;
  };
  const captured = await devices.capture(request, shift.mode, turns.take(caseId, check));
  if (!captured.ok) return captured;

  const { flat, equipment } = captured.value;
  return turns.take(caseId, async () => {
    // The case may have been closed while the applicant was at the scanner.
    const ready = await check();
    if (!ready.ok) return ready;
    return keepFlat(
      context,
      shift,
      { caseId, position: request.position, source: 'livescan', equipment },
      flat,
    );
  });
}

async function testCapture(
  { devices }: Context,
  { mode }: Shift,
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
    handle({ devices }, _shift, { captureId }) {
      devices.find(captureId)?.[action]();
      return ok(null);
    },
  };
}

export const DEVICE_ENTRIES: Entries<DeviceOperations> = {
  listDevices: {
    ...LIVE,
    request: nothing,
    handle: listDevices,
  },
  captureFlat: {
    ...LIVE,
    access: TO_CAPTURE.access,
    request: aRequest.safeExtend({ caseId: id }),
    handle: asCapture(captureFlat),
  },
  testCapture: { ...LIVE, request: aRequest, handle: testCapture },
  nextPreview: {
    ...LIVE,
    request: aCapture,
    handle: async ({ devices }, _shift, { captureId }) =>
      ok((await devices.find(captureId)?.nextPreview()) ?? null),
  },
  triggerCapture: control('trigger'),
  cancelCapture: control('cancel'),
};
