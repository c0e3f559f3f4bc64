import { useMemo } from 'react';
import { reviewDraft, type Review } from '../../core/cases/review.ts';
import { packetSettings } from '../../core/contract/session.ts';
import { useNow } from '../app/clock.ts';
import { useSession } from '../station/store.ts';
import { useOpenCase } from './store.ts';

export function useReview(): Review {
  const session = useSession();
  const draft = useOpenCase((open) => open.draft);
  const images = useOpenCase((open) => open.images);
  const now = useNow();
  return useMemo(
    () =>
      reviewDraft(draft, {
        settings: packetSettings(session),
        wsqOf: (imageId) => images[imageId]?.wsq,
        now,
      }),
    [draft, session, images, now],
  );
}
