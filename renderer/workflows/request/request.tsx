import { useMemo, type ReactElement } from 'react';
import type { RequestDraft } from '../../../core/cases/request.ts';
import { reviewRequest } from '../../../core/cases/review/review-request.ts';
import { usePartners } from '../../cases/requests/partners.ts';
import { useNow } from '../../shared/clock.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import type { Step } from '../../shared/route.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Corrections } from '../draft/corrections.tsx';
import { Compose } from './compose.tsx';
import { Disclosure } from './disclosure.tsx';

/** The open draft of a request to a partner: a page to compose it, and one to check it. */
export function Request({ draft, step }: { draft: RequestDraft; step: Step }): ReactElement {
  const listed = usePartners();
  const images = useOpenCase((open) => open.requestImages);
  const now = useNow();
  const partners = listed?.ok ? listed.value.filter(({ profile }) => profile === draft.type) : [];
  const partner = partners.find(({ id }) => id === draft.request.partnerId);
  const review = useMemo(
    () => reviewRequest(draft, { partner, imageOf: (imageId) => images[imageId]?.prepared, now }),
    [draft, partner, images, now],
  );

  // The form does not wait, so that the way to a partner's error can put the focus on its field.
  if (!listed && step === 'review') return <Loading />;
  return (
    <>
      <Corrections corrections={[]} />
      {listed?.ok === false && <ProblemNotice problem={listed.error} />}
      {step === 'review' ? (
        <Disclosure draft={draft} partner={partner} review={review} />
      ) : (
        <Compose
          draft={draft}
          partners={partners}
          partner={partner}
          findings={review.findings}
          isListed={listed !== undefined}
        />
      )}
    </>
  );
}
