import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentReplies, isRejection } from '../../core/cases/dialogue.ts';
import { wordingFor } from '../case-page/recipient.ts';
import { useOpenCase } from '../open-case/store.ts';
import { followTarget } from './follow-target.ts';
import { ReplyErrors } from './reply-errors.tsx';

/** Keeps a rejection's errors in sight while the reopened draft is corrected. */
export function Corrections(): ReactNode {
  const { t } = useTranslation();
  const record = useOpenCase((open) => open.saved);
  if (!record || !currentReplies(record).some(isRejection)) return null;
  const title = t('case.to-correct', wordingFor(record.draft));
  return (
    <section className="corrections" aria-label={title}>
      <strong>
        <CircleAlert /> {title}
      </strong>
      <ReplyErrors record={record} onFollow={followTarget} />
    </section>
  );
}
