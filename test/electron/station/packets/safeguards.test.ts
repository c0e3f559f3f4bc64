import { randomUUID } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { awaitingSince } from '../../../../core/cases/attention.ts';
import type { Case } from '../../../../core/cases/case.ts';
import { newRequest, slotFor } from '../../../../core/cases/request.ts';
import { windowAround } from '../../../../core/imaging/framing.ts';
import { maxImageSize } from '../../../../core/profiles/pruem/limits.ts';
import { ok } from '../../../../core/result.ts';
import { checkSource } from '../../../../electron/station/outbox/disclosure.ts';
import { preparePartnerImage } from '../../../../services/imaging/partner-image.ts';
import { synthesiseFlat } from '../../../support/flats.ts';
import { greyPng } from '../../../support/images.ts';
import { valueOf } from '../../../support/results.ts';
import { codeOf } from '../access/staff.ts';
import { liaison } from './liaison.ts';

const partner = { id: 'lyon', name: 'Lyon', profile: 'interpol', header: {} } as const;
const box = (left: number, right: number) => ({ left, right, top: 100, bottom: 500 });

describe('a flat for Prüm', () => {
  const limit = maxImageSize(13)!;

  it('is cut around its fingers, within the image', () => {
    const part = windowAround([box(300, 600), box(1300, 1590)], { width: 1600, height: 1500 }, limit);
    expect(part).toEqual({ left: 222, right: 1600, top: 0, bottom: 1280 });
  });

  it('fits the limit, or is refused', async () => {
    const file = greyPng(synthesiseFlat({ person: 1, position: 13 }).image);
    const request = { file, slot: slotFor('pruem', 'CPS', 4)!, position: 13, impression: 0, limit };
    const cut = valueOf(await preparePartnerImage({ ...request, fingers: [box(200, 1400)] }));
    expect(cut.width).toBe(limit.width);
    expect(cut.height).toBeLessThanOrEqual(limit.height);
    expect(codeOf(await preparePartnerImage({ ...request, fingers: [box(0, 1500)] }))).toBe(
      'request.flat-too-large',
    );
    expect(codeOf(await preparePartnerImage({ ...request, box: box(0, 1500) }))).toBe(
      'request.finger-too-large',
    );
  });
});

describe('a request', () => {
  it('is stopped by a purge of its enrolment', async () => {
    const draft = newRequest(partner, 'CPS');
    const check = (events: object[]) =>
      checkSource({ read: () => Promise.resolve(ok({ events })) } as never, {
        ...draft,
        request: { ...draft.request, fromCaseId: randomUUID() },
      });
    expect((await check([])).ok).toBe(true);
    expect(codeOf(await check([{ kind: 'purged' }]))).toBe('request.purged');
  });

  it('is not built once its enrolment has gone', async () => {
    const { host, compose } = await liaison();
    const { caseId, draft } = await compose();
    valueOf(
      await host.saveDraft({
        caseId,
        draft: { ...draft, request: { ...draft.request!, fromCaseId: randomUUID() } },
      }),
    );
    expect(codeOf(await host.buildPacket({ caseId }))).toBe('request.source-gone');
  });

  it('that draws no reply waits only until it has left', () => {
    const at = '2026-01-05T12:00:00.000Z';
    const since = (type: string, ...kinds: string[]) =>
      awaitingSince({
        draft: newRequest(partner, type),
        events: kinds.map((kind) => ({ kind, at, tcn: '1' })) as Case['events'],
      });
    expect(since('DFP', 'packet-built')).toBe(at);
    expect(since('DFP', 'packet-built', 'sent')).toBeUndefined();
    expect(since('CPS', 'packet-built', 'sent')).toBe(at);
  });
});
