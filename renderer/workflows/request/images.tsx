import { Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { RequestImage } from '../../../core/cases/draft.ts';
import { describeRequestImage, removeRequestImage } from '../../../core/cases/request.ts';
import { recordLabel } from '../../../core/nist/names.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import type { ImageSlot } from '../../../core/profiles/partner.ts';
import type { Problem } from '../../../core/result.ts';
import { CodeInputs, codeName } from '../../cases/requests/codes.tsx';
import { Thumbnail } from '../../cases/requests/sent-images.tsx';
import { useWording } from '../../shared/language.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { IconButton } from '../../shared/ui/icon-button.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { Working } from '../../shared/ui/working.tsx';
import { RuleField } from '../draft/draft-field.tsx';
import type { RequestProps } from './details.tsx';
import { EnrolmentOffer } from './enrolment-offer.tsx';
import { FileOffer } from './file-offer.tsx';
import { addImages, usePreparation, type Addition } from './preparing.ts';

export const IMAGES_ID = 'request-images';

/** A card for each kind of image that the transaction takes. */
export function Images({ draft, findings }: RequestProps): ReactElement {
  const { t } = useTranslation();
  const slots = PARTNER_PROFILES[draft.type].imageSlots(draft.request.type);
  return (
    <div id={IMAGES_ID} className="stack" tabIndex={-1}>
      {slots.length === 0 && <p className="card lead">{t('compose.no-slots')}</p>}
      {slots.map((slot, index) => (
        <Slot key={slot.record} draft={draft} findings={findings} slot={slot} isMain={index === 0} />
      ))}
    </div>
  );
}

function Slot({
  draft,
  findings,
  slot,
  isMain,
}: RequestProps & { slot: ImageSlot; isMain: boolean }): ReactElement {
  const { t } = useTranslation();
  const preparation = usePreparation();
  const [refusal, setRefusal] = useState<Problem>();
  const { date } = slot;
  const { fromCaseId } = draft.request;
  const images = draft.request.images.filter(({ record }) => record === slot.record);
  const title = t('review.record', { type: slot.record, name: t(recordLabel(slot.record)) });

  function add(additions: Addition[]): void {
    setRefusal(undefined);
    void addImages(draft, additions).then(setRefusal);
  }

  return (
    <section className="card stack request-slot" aria-label={title}>
      <h2>{title}</h2>
      {images.map((image) => (
        <Added key={image.imageId} slot={slot} image={image} />
      ))}
      {date && images.length > 0 && (
        <RuleField rule={date} fields={draft.fields} findings={findings} required />
      )}
      <ProblemNotice problem={refusal} />
      {preparation?.record === slot.record && (
        <Working
          label={t('compose.preparing', { count: preparation.total })}
          fraction={preparation.total > 1 ? preparation.done / preparation.total : undefined}
          onCancel={preparation.cancel}
        />
      )}
      {images.length < slot.max && (
        <fieldset className="stack" disabled={preparation !== undefined}>
          {fromCaseId && <EnrolmentOffer fromCaseId={fromCaseId} slot={slot} images={images} onAdd={add} />}
          <FileOffer slot={slot} count={images.length} isUnfolded={isMain} onAdd={add} />
        </fieldset>
      )}
    </section>
  );
}

function Added({ slot, image }: { slot: ImageSlot; image: RequestImage }): ReactElement {
  const { t, language } = useWording();
  const { imageId, position } = image;
  const name = codeName(slot.positions, position, language);
  return (
    <div className="request-image">
      <Thumbnail imageId={imageId} label={name} />
      <div>
        <CodeInputs
          id={imageId}
          slot={slot}
          codes={image}
          onChange={(codes) => edit(describeRequestImage(imageId, codes))}
        />
      </div>
      <IconButton label={t('compose.remove', { name })} onClick={() => edit(removeRequestImage(imageId))}>
        <Trash2 />
      </IconButton>
    </div>
  );
}
