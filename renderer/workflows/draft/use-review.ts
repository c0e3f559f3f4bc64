import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import type { Draft } from '../../../core/cases/draft.ts';
import { attributed } from '../../../core/cases/editing/attribution.ts';
import {
  rejectedTcns,
  withCorrections,
  type CorrectedReview,
} from '../../../core/cases/review/corrections.ts';
import { reviewDraft } from '../../../core/cases/review/review.ts';
import { packetSettings } from '../../../core/contract/session.ts';
import { LANGUAGES } from '../../../core/language.ts';
import { useDocuments } from '../../cases/packets/documents.ts';
import { useNow } from '../../shared/clock.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { useSession } from '../../shared/station/store.ts';
import { editionsInForce } from '../../shared/tables.ts';

/** The open draft, with the names and the date that it would have if this operator sent it now. */
export function useAttributedDraft(): Draft {
  const { name } = useSession().operator;
  const draft = useOpenCase((open) => open.draft);
  const now = useNow();
  return useMemo(() => attributed(draft, name, now), [draft, name, now]);
}

/** The open draft as the host will judge it. */
export function useReview(): CorrectedReview {
  const { t } = useTranslation();
  const session = useSession();
  const caseId = useOpenCase((open) => open.caseId);
  const draft = useAttributedDraft();
  const images = useOpenCase((open) => open.images);
  const now = useNow();
  const rejected = useOpenCase(({ saved }) => (saved && rejectedTcns(saved).length > 0 ? saved : undefined));
  const events = rejected?.events;
  const packets = useDocuments(caseId, 'tcn', rejected ? rejectedTcns(rejected) : []);

  return useMemo(() => {
    const review = reviewDraft(draft, {
      settings: packetSettings(session),
      wsqOf: (imageId) => images[imageId]?.wsq,
      now,
      editions: editionsInForce(),
    });
    return withCorrections(review, draft, {
      record: { events: events ?? [] },
      packets: packets ?? new Map(),
      namesOf: (label) => LANGUAGES.map((lng) => t(label, { lng })),
    });
  }, [draft, session, images, now, events, packets, t]);
}
