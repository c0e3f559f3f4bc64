import { useEffect, type ReactNode } from 'react';
import { traitsOf } from '../../../core/case-types.ts';
import { statusOf } from '../../../core/cases/dialogue/dialogue.ts';
import type { DraftBox } from '../../../core/cases/draft.ts';
import { attemptsAt } from '../../../core/cases/editing/attempts.ts';
import { FLAT_POSITIONS } from '../../../core/fingers/positions.ts';
import { host } from '../../shared/host/host.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { loadImage, refreshEarlier, scoreBox } from './actions.ts';

/** Longer than a held arrow key's repeat, so that a box is scored only once it stops moving. */
const DEBOUNCE_MS = 120;

/** Draws nothing. Loads each attempt's image, scores new boxes, and refreshes matches with other enrolments. */
export function FlatLoader(): ReactNode {
  const draft = useOpenCase((open) => open.draft);
  useEarlierEnrolments();
  return FLAT_POSITIONS.flatMap((position) => attemptsAt(draft, position)).flatMap(({ imageId, boxes }) => [
    <ImageLoader key={imageId} imageId={imageId} />,
    ...boxes
      .filter(({ nfiq }) => nfiq === null)
      .map((box) => <BoxScorer key={`${imageId} ${box.finger}`} imageId={imageId} box={box} />),
  ]);
}

function useEarlierEnrolments(): void {
  const caseId = useOpenCase(({ saved }) =>
    saved && traitsOf(saved.draft.type).enrols && statusOf(saved) === 'draft' ? saved.id : undefined,
  );
  useEffect(() => {
    if (!caseId) return undefined;
    void refreshEarlier(caseId);
    return host.subscribe(({ kind }) => {
      if (kind === 'case-changed') void refreshEarlier(caseId);
    });
  }, [caseId]);
}

function ImageLoader({ imageId }: { imageId: string }): ReactNode {
  useEffect(() => void loadImage(imageId), [imageId]);
  return null;
}

function BoxScorer({ imageId, box }: { imageId: string; box: DraftBox }): ReactNode {
  useEffect(() => {
    const timer = setTimeout(() => void scoreBox(imageId, box), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [imageId, box]);
  return null;
}
