import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { CaseType } from '../../core/cases/draft.ts';
import { isRequestType } from '../../core/cases/request.ts';
import type { Standing } from '../../core/worklist/summary.ts';
import { Badge } from '../ui/notice.tsx';
import { CASE_TONES } from './tones.ts';

/** A notable result keeps its name once reviewed, so that it never passes for a plain success. */
export function StatusBadge({ standing, type }: { standing: Standing; type: CaseType }): ReactElement {
  const { t } = useTranslation();
  const label = standing.attention ?? (standing.isPurged ? 'purged' : (standing.concern ?? standing.status));
  return (
    <Badge tone={CASE_TONES[label]}>
      {t(`cases.statuses.${label}`, { context: isRequestType(type) ? 'partner' : undefined })}
    </Badge>
  );
}
