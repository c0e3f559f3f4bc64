import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../core/cases/case.ts';
import { standingOf, type Standing } from '../../core/worklist/summary.ts';
import { Badge } from '../ui/notice.tsx';
import { CASE_TONES } from './tones.ts';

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
    <Badge tone={CASE_TONES[label]}>
      {t(`cases.statuses.${label}`, { context: isRequest ? 'partner' : undefined })}
    </Badge>
  );
}
