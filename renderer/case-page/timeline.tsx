import type { TFunction } from 'i18next';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../core/cases/case.ts';
import type { CaseEvent } from '../../core/cases/events.ts';
import { spelledInstant } from '../app/format.ts';
import { useLanguage } from '../app/language.ts';
import { hrefOf } from '../app/route.ts';
import { problemText } from '../ui/problem-text.ts';
import { profileOf, typeName } from './recipient.ts';
import { replyMarks } from './reply-marks.ts';

export function Timeline({ record }: { record: Case }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  return (
    <section className="card">
      <h2>{t('case.timeline')}</h2>
      <ol className="timeline">
        {record.events.map((event, index) => (
          <li key={index}>
            <time dateTime={event.at}>{spelledInstant(event.at, language)}</time>
            {'byCaseId' in event ? (
              <a href={hrefOf({ page: 'case', caseId: event.byCaseId, step: 'review' })}>
                {eventText(t, record, event)}
              </a>
            ) : (
              eventText(t, record, event)
            )}
          </li>
        ))}
      </ol>
    </section>
  );
}

function eventText(t: TFunction, record: Case, event: CaseEvent): string {
  if (event.kind === 'sent') return t(`case.sent-by.${event.by}`);
  if (event.kind === 'reply') {
    const received = t('case.events.reply', {
      type: typeName(t, profileOf(record.draft), event.summary.type),
    });
    return [received, ...replyMarks(record, event).map((mark) => t(mark))].join(' · ');
  }
  if (event.kind === 'doubt-confirmed') return t('review.confirmed', { doubt: problemText(t, event.doubt) });
  if (event.kind === 'bounced') return t('case.events.bounced', { reason: problemText(t, event.reason) });
  return t(`case.events.${event.kind}`, { tcn: 'tcn' in event ? event.tcn : '' });
}
