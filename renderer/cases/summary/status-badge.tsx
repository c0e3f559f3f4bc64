import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { isRequestType, type CaseType } from '../../../core/case-types.ts';
import type { CaseState } from '../../../core/worklist/summary.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { MatchBadge } from '../results/marks.tsx';
import { CASE_TONES } from './situation.ts';

/** The status to show beside a case's match badges, if they do not say it all. */
function labelOf({
  status: plainStatus,
  attention,
  concern,
  matchedFiles,
  isPurged,
  isForwarded,
}: CaseState): keyof typeof CASE_TONES | undefined {
  const status = plainStatus === 'sent' && isForwarded ? 'forwarded' : plainStatus;
  if (!matchedFiles) return attention ?? (isPurged ? 'purged' : (concern ?? status));
  if (isPurged) return 'purged';
  if (attention === 'correcting') return attention;
  return status === 'answered' ? undefined : status;
}

/** A notable result keeps its badge after it is reviewed, so that it is never mistaken for a plain success. */
export function StatusBadge({ state, type }: { state: CaseState; type: CaseType }): ReactElement {
  const { t } = useTranslation();
  const label = labelOf(state);
  return (
    <span className="badges wrapping">
      {state.concern === 'other-identity' && <MatchBadge match="other-identity" />}
      {state.matchedFiles?.map((kind) => (
        <MatchBadge key={kind} match={kind} />
      ))}
      {label && (
        <Badge tone={CASE_TONES[label]}>
          {t(`cases.statuses.${label}`, { context: isRequestType(type) ? 'partner' : undefined })}
        </Badge>
      )}
    </span>
  );
}
