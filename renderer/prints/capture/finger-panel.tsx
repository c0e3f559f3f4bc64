import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { currentFlat, fingersToPrint, unboxedFingers } from '../../../core/cases/editing/flats.ts';
import { FINGERS_OF, type FlatPosition } from '../../../core/fingers/positions.ts';
import type { Finding } from '../../../core/rules/finding.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { AbsenceQuestion } from './absence-question.tsx';
import { Advice } from './advice.tsx';
import { FingerCard } from './finger-card.tsx';

/** Notices that say what the import did, rather than what to check. */
const ROUTINE = /^image\.(resolution-inferred|downsampled|cropped|padded)$/;

interface Props {
  findings: readonly Finding[];
  position: FlatPosition;
  /** While the scanner is live, the last attempt's scores would be taken for the new one's. */
  isLive: boolean;
}

export function FingerPanel({ position, isLive, findings }: Props): ReactElement {
  const { t } = useTranslation();
  const draft = useOpenCase((open) => open.draft);
  const flat = isLive ? undefined : currentFlat(draft, position);
  // A finger that was not found is asked about for as long as it has no box, and no longer.
  const notices = flat?.notices.filter(({ code }) => code !== 'segment.finger-not-found') ?? [];
  const warnings = notices.filter(({ code }) => !ROUTINE.test(code));

  return (
    <>
      {flat && <Advice flat={flat} />}
      {warnings.map((notice, index) => (
        <ProblemNotice key={index} tone="warning" problem={notice} />
      ))}
      {flat && flat.boxes.length > 0 && unboxedFingers(draft, flat).length > 0 && (
        <AbsenceQuestion
          key={unboxedFingers(draft, flat).join()}
          expected={fingersToPrint(draft, position)}
          unboxed={unboxedFingers(draft, flat)}
        />
      )}
      <ul className="finger-cards" aria-label={t('capture.left-to-right')}>
        {FINGERS_OF[position].map((finger) => (
          <FingerCard key={finger} finger={finger} flat={flat} findings={findings} />
        ))}
      </ul>
      {notices
        .filter((notice) => !warnings.includes(notice))
        .map((notice, index) => (
          <ProblemNotice key={index} tone="info" problem={notice} />
        ))}
    </>
  );
}
