import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { slotFor, type RequestDraft } from '../../../core/cases/request.ts';
import { disclosedBy } from '../../../core/cases/review/review-request.ts';
import { useWording } from '../../shared/language.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { Badge } from '../../shared/ui/notice.tsx';
import { codeName } from './codes.tsx';

export function Thumbnail({ imageId, label }: { imageId: string; label: string }): ReactElement {
  const { t } = useTranslation();
  const image = useOpenCase((open) => open.requestImages[imageId]?.image);
  return image ? <GreyCanvas image={image} label={label} /> : <Badge tone="error">{t('compose.lost')}</Badge>;
}

/** The images that a request discloses, as the partner gets them. */
export function SentImages({ draft }: { draft: RequestDraft }): ReactElement {
  const { t, language } = useWording();
  return (
    <div className="request-gallery">
      {disclosedBy(draft).images.map(({ imageId, record, position, impression, minutiae }) => {
        const slot = slotFor(draft.type, draft.request.type, record);
        const name = codeName(slot?.positions, position, language);
        return (
          <figure key={imageId} className="card">
            <Thumbnail imageId={imageId} label={name} />
            <figcaption>
              <strong>{name}</strong>
              <p>{codeName(slot?.impressions, impression, language)}</p>
              {minutiae !== undefined && <p>{t('compose.minutiae', { count: minutiae })}</p>}
            </figcaption>
          </figure>
        );
      })}
    </div>
  );
}
