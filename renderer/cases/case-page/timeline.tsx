import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { latestPacket, type Case } from '../../../core/cases/case.ts';
import { OTHER_TYPE } from '../../../core/cases/dialogue/dialogue.ts';
import type { CaseEvent, EventOf } from '../../../core/cases/events.ts';
import type { Language } from '../../../core/language.ts';
import type { OperatorNames } from '../../../core/station/accounts.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { hrefOf } from '../../shared/route.ts';
import { problemText } from '../../shared/ui/problem-text.ts';
import { useAsync } from '../../shared/ui/use-async.ts';
import { profileOf, typeName } from '../summary/recipient.ts';

interface Line {
  readonly at: string;
  readonly text: string;
  /** Who did it, and the reason that they gave. */
  readonly notes: readonly (string | undefined)[];
  readonly caseId?: string;
}

/** A notice from the agency's server that came later than this also shows the server's own time. */
const PROMPT_MS = 5 * 60_000;

export function Timeline({ record }: { record: Case }): ReactElement {
  const { t, language } = useWording();
  const names = useAsync(host.readOperatorNames);
  const lines = [
    ...record.events.map((event) => lineOf(t, language, record, event, names?.ok ? names.value : {})),
    ...printLines(t, record),
  ];
  return (
    <section className="card">
      <h2>{t('timeline.title')}</h2>
      <ol className="timeline">
        {lines
          .sort((a, b) => a.at.localeCompare(b.at))
          .map(({ at, text, notes, caseId }, index) => (
            <li key={index}>
              <time dateTime={at}>{spelledInstant(at, language)}</time>
              {caseId ? <a href={hrefOf({ page: 'case', caseId, step: 'review' })}>{text}</a> : text}
              {notes.map(
                (note, noteIndex) =>
                  note && (
                    <p key={noteIndex} className="lead">
                      {note}
                    </p>
                  ),
              )}
            </li>
          ))}
      </ol>
    </section>
  );
}

function printLines(t: TFunction, { draft }: Case): Line[] {
  return draft.flats.flatMap(({ taken, position, equipment }) => {
    const text = t(equipment ? 'timeline.captured' : 'timeline.imported', { position });
    return taken ? [{ at: taken.at, text, notes: [t('timeline.by', { name: taken.by })] }] : [];
  });
}

function lineOf(
  t: TFunction,
  language: Language,
  record: Case,
  event: CaseEvent,
  names: OperatorNames,
): Line {
  const naming = (key: string, id = ''): string | undefined => names[id] && t(key, { name: names[id] });
  const notes = ['operatorId' in event ? naming('timeline.by', event.operatorId) : undefined];
  if (event.kind === 'packet-built')
    notes.push(
      naming('timeline.approved', event.approverId),
      ...(event.overruled ?? []).map(({ code, reason }) => t('timeline.overruled', { code, reason })),
    );
  if (event.kind === 'reply' && event.attachedDespite)
    notes.push(t('timeline.attached', { reason: problemText(t, event.attachedDespite) }));
  if (event.kind === 'recovered')
    notes.push(
      t('timeline.as-of', { at: spelledInstant(event.asOf, language) }),
      ...event.laterTcns.map((tcn) => t('timeline.later-packet', { tcn })),
    );
  if ('report' in event && event.report && Date.parse(event.at) - Date.parse(event.report.at) > PROMPT_MS)
    notes.push(t('timeline.reported', { at: spelledInstant(event.report.at, language) }));
  return {
    at: event.at,
    text: eventText(t, record, event),
    notes,
    caseId: 'byCaseId' in event ? event.byCaseId : undefined,
  };
}

function eventText(t: TFunction, record: Case, event: CaseEvent): string {
  if (event.kind === 'sent') return t(`timeline.sent-by.${event.by}`);
  if (event.kind === 'reply' && event.summary.type === OTHER_TYPE) return t('timeline.other-type');
  if (event.kind === 'reply') {
    const received = t('timeline.events.reply', {
      type: typeName(t, profileOf(record.draft), event.summary.type),
    });
    return [received, ...replyMarks(record, event).map((mark) => t(mark))].join(' · ');
  }
  if (event.kind === 'doubt-confirmed') return t('review.confirmed', { doubt: problemText(t, event.doubt) });
  if (event.kind === 'bounced') return t('timeline.events.bounced', { reason: problemText(t, event.reason) });
  return t(`timeline.events.${event.kind}`, { tcn: 'tcn' in event ? event.tcn : '' });
}

/** Locale keys for why a reply does not decide its case. */
export function replyMarks(record: Case, { tcn, summary }: EventOf<'reply'>): string[] {
  return [
    ...(summary.isForeign ? ['case.foreign'] : []),
    ...(tcn === latestPacket(record)?.tcn ? [] : ['case.late']),
  ];
}
