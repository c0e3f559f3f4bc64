import { Plus, Trash2, Upload } from 'lucide-react';
import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { RequestImage } from '../../core/cases/draft.ts';
import {
  describeRequestImage,
  printsOnOffer,
  removeRequestImage,
  type RequestDraft,
} from '../../core/cases/request.ts';
import { recordLabel } from '../../core/nist/names.ts';
import { PARTNER_PROFILES } from '../../core/profiles/index.ts';
import type { ImageSlot } from '../../core/profiles/partner.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { useLanguage } from '../app/language.ts';
import { edit } from '../open-case/store.ts';
import { FileButton } from '../ui/file-button.tsx';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { addFile, addPrints } from './actions.ts';
import { CodeInputs, meaningOf, type ImageCodes } from './codes.tsx';
import { Thumbnail } from './sent-images.tsx';

export const IMAGES_ID = 'request-images';

/** A card for each kind of image that the transaction takes. */
export function Images({ draft }: { draft: RequestDraft }): ReactElement {
  const { t } = useTranslation();
  const slots = PARTNER_PROFILES[draft.type].imageSlots(draft.request.type);
  return (
    <div id={IMAGES_ID} className="stack" tabIndex={-1}>
      {slots.length === 0 && <p className="card lead">{t('compose.no-slots')}</p>}
      {slots.map((slot) => (
        <Slot key={slot.record} draft={draft} slot={slot} />
      ))}
    </div>
  );
}

interface SlotProps {
  draft: RequestDraft;
  slot: ImageSlot;
}

interface AdderProps extends SlotProps {
  onAdd: (adding: Promise<Problem | undefined>) => void;
}

function Slot({ draft, slot }: SlotProps): ReactElement {
  const { t } = useTranslation();
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Problem>();
  const { fromCaseId } = draft.request;
  const images = draft.request.images.filter(({ record }) => record === slot.record);
  const room = slot.max - images.length;
  const title = t('review.record', { type: slot.record, name: t(recordLabel(slot.record)) });

  function onAdd(adding: Promise<Problem | undefined>): void {
    setBusy(true);
    void adding.then(setRefusal).finally(() => setBusy(false));
  }

  return (
    <section className="card stack" aria-label={title}>
      <h2>{title}</h2>
      {images.map((image) => (
        <Added key={image.imageId} slot={slot} image={image} />
      ))}
      <ProblemNotice problem={refusal} />
      {isBusy && <Loading label={t('compose.preparing')} />}
      {room > 0 && (
        <fieldset className="request-adders" disabled={isBusy}>
          {fromCaseId && <Offer {...{ draft, slot, onAdd, fromCaseId, room }} />}
          <FileAdder {...{ draft, slot, onAdd }} />
        </fieldset>
      )}
    </section>
  );
}

function Added({ slot, image }: { slot: ImageSlot; image: RequestImage }): ReactElement {
  const { t } = useTranslation();
  const { imageId, position } = image;
  const name = meaningOf(slot.positions, position, useLanguage());
  return (
    <div className="request-image">
      <Thumbnail imageId={imageId} label={name} />
      <CodeInputs
        id={imageId}
        slot={slot}
        codes={image}
        onChange={(codes) => edit(describeRequestImage(imageId, codes))}
      />
      <button
        type="button"
        className="icon-button"
        aria-label={t('compose.remove', { name })}
        onClick={() => edit(removeRequestImage(imageId))}
      >
        <Trash2 />
      </button>
    </div>
  );
}

/** The enrolment's prints that are not in the request. None is added unasked. */
function Offer(props: AdderProps & { fromCaseId: string; room: number }): ReactNode {
  const { draft, slot, fromCaseId, room, onAdd } = props;
  const { t } = useTranslation();
  const language = useLanguage();
  const read = useAnswer(useCallback(() => host.readCases({ ids: [fromCaseId] }), [fromCaseId]));
  if (read?.ok === false) return <ProblemNotice problem={read.error} />;
  const enrolment = read?.value.cases[0];
  const prints = (enrolment ? printsOnOffer(enrolment.draft, slot) : []).filter(
    (print) =>
      !draft.request.images.some(
        ({ record, position }) => record === print.record && position === print.position,
      ),
  );
  if (prints.length === 0) return null;
  return (
    <fieldset>
      <legend className="label-row">{t('compose.offered')}</legend>
      <div className="actions request-offer">
        {prints.map((print) => (
          <button
            key={print.position}
            type="button"
            className="link"
            onClick={() => onAdd(addPrints(draft, fromCaseId, [print]))}
          >
            <Plus /> {meaningOf(slot.positions, print.position, language)}
          </button>
        ))}
        {prints.length > 1 && prints.length <= room && (
          <button
            type="button"
            className="button"
            onClick={() => onAdd(addPrints(draft, fromCaseId, prints))}
          >
            {t('compose.add-all')}
          </button>
        )}
      </div>
    </fieldset>
  );
}

/** A file does not say which finger it shows, and a guess could go unnoticed. So the officer says first. */
function FileAdder({ draft, slot, onAdd }: AdderProps): ReactElement {
  const { t } = useTranslation();
  const [codes, setCodes] = useState<ImageCodes>({});
  const { position, impression } = codes;
  const { record } = slot;

  async function add(file: File): Promise<Problem | undefined> {
    const refusal = await addFile(draft, { record, position: position!, impression: impression! }, file);
    if (!refusal) setCodes({ impression });
    return refusal;
  }

  return (
    <fieldset>
      <legend className="label-row">{t('compose.from-file')}</legend>
      <div className="request-file">
        <CodeInputs
          id={`new-${record}`}
          slot={slot}
          codes={codes}
          onChange={(changed) => setCodes({ ...codes, ...changed })}
        />
        <fieldset disabled={position === undefined || impression === undefined}>
          <FileButton className="button" onFile={(file) => onAdd(add(file))}>
            <Upload /> {t('compose.choose-file')}
          </FileButton>
        </fieldset>
      </div>
    </fieldset>
  );
}
