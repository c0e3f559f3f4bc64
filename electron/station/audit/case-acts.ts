import type { Act, Details } from '../../../core/audit/entries.ts';
import { eventsOf, latestPacket, type Case } from '../../../core/cases/case.ts';
import type { Flat } from '../../../core/cases/draft.ts';
import type { CaseEvent } from '../../../core/cases/events.ts';
import { isRequest, type RequestDraft } from '../../../core/cases/request.ts';

/** With `once`, an act is recorded only the first time in a session. */
export type AuditedAct = Act & { readonly once?: string };

export function describeFlat(
  _request: unknown,
  { position, imageId, equipment }: Flat,
): { details: Details } {
  return { details: { position, image: imageId, scanner: equipment?.serialNumber } };
}

/** Most saves record nothing, and so do not wait for the log. */
export function actsOfSave(record: Case): AuditedAct[] {
  const confirmations = eventsOf(record, 'doubt-confirmed').flatMap(
    ({ at, position, doubt }, index): AuditedAct[] =>
      at === record.updatedAt
        ? [
            {
              action: 'confirm-doubt',
              details: { position, doubt: doubt.code },
              once: `${record.id}/${index}`,
            },
          ]
        : [],
  );
  const opening: AuditedAct = { action: 'open-case', details: { type: record.draft.type } };
  return record.revision === 1 ? [opening, ...confirmations] : confirmations;
}

/** To whom, and what kinds of data: the names of the fields, and never their values. */
function disclosure({ type: profile, fields, request }: RequestDraft): Details {
  const { partnerName, type, images, fromCaseId } = request;
  const withMinutiae = images.filter(({ minutiae }) => minutiae !== undefined).length;
  return {
    partner: partnerName,
    profile,
    type,
    fields: Object.keys(fields).join(', ') || undefined,
    images: images.map(({ record, position }) => `${record}/${position}`).join(', ') || undefined,
    minutiae: withMinutiae || undefined,
    source: fromCaseId,
  };
}

/** An override or an overruled error counts once it is in a packet. Its reason is free text, and stays in the case. */
export function actsOfBuild(record: Case, approver: string | undefined): AuditedAct[] {
  const { tcn, dcn, overruled = [] } = latestPacket(record)!;
  if (isRequest(record.draft))
    return [{ action: 'disclose', tcn, details: disclosure(record.draft), once: tcn }];
  const { overrides, type } = record.draft;
  return [
    ...overrides.map(({ finger }): AuditedAct => ({
      action: 'override-quality',
      tcn,
      details: { finger },
      once: `${tcn}/${finger}`,
    })),
    ...overruled.map(({ code }, index): AuditedAct => ({
      action: 'overrule-error',
      tcn,
      details: { error: code },
      once: `${tcn}/${index}`,
    })),
    { action: 'build', tcn, details: { type, dcn, approver }, once: tcn },
  ];
}

/** What the outbox does by itself. An officer's acts are recorded with their calls. */
export function actOfEvent(event: CaseEvent): Act | undefined {
  if (event.kind === 'handed-over') return { action: 'send', tcn: event.tcn, details: { by: 'server' } };
  if (event.kind === 'recalled' && !event.operatorId) return { action: 'recall', tcn: event.tcn };
  if (event.kind === 'sent' && !['hand', 'server'].includes(event.by))
    return { action: 'send', tcn: event.tcn, details: { by: event.by } };
  if (event.kind === 'send-unknown') return { action: 'send-unknown', tcn: event.tcn };
  if (event.kind === 'bounced')
    return { action: 'bounce', tcn: event.tcn, details: { reason: event.reason.code } };
  if (event.kind === 'reply')
    return { action: 'receive', tcn: event.tcn, details: { type: event.summary.type } };
  return undefined;
}
