import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Attention } from '../../core/cases/attention.ts';
import type { Case } from '../../core/cases/case.ts';
import type { CaseStatus } from '../../core/cases/dialogue.ts';
import { standingOf, type Standing } from '../../core/worklist/summary.ts';
import { Badge, type Tone } from '../ui/notice.tsx';

const TONES: Record<CaseStatus | Attention | 'purged', Tone> = {
  draft: 'info',
  queued: 'info',
  unknown: 'warning',
  bounced: 'error',
  sent: 'info',
  acknowledged: 'info',
  rejected: 'error',
  answered: 'success',
  identified: 'warning',
  unsuitable: 'warning',
  'not-matched': 'error',
  purged: 'info',
};

export function StatusBadge({ record }: { record: Case }): ReactElement {
  return <StandingBadge standing={standingOf(record)} isRequest={record.draft.request !== undefined} />;
}

/** A result that needs attention is named, so that it never passes for a plain success. */
export function StandingBadge({
  standing: { status, attention, isPurged },
  isRequest,
}: {
  standing: Standing;
  isRequest: boolean;
}): ReactElement {
  const { t } = useTranslation();
  const label = attention ?? (isPurged ? 'purged' : status);
  return (
    <Badge tone={TONES[label]}>
      {t(`cases.statuses.${label}`, { context: isRequest ? 'partner' : undefined })}
    </Badge>
  );
}
