import { useMemo } from 'react';
import { reviewDraft, type Review } from '../../core/cases/review.ts';
import { useNow } from '../app/clock.ts';
import { useSession } from '../station/store.ts';
import { useOpenCase } from './store.ts';

export function useReview(): Review {
  const { settings } = useSession();
  const draft = useOpenCase((open) => open.draft);
  const images = useOpenCase((open) => open.images);
  const now = useNow();
  return useMemo(
    () => reviewDraft(draft, { settings, wsqOf: (imageId) => images[imageId]?.wsq, now }),
    [draft, settings, images, now],
  );
}
