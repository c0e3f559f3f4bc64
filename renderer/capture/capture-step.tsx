import { ImageUp, RotateCcw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { setSource } from '../../core/cases/edits.ts';
import { currentFlat, flatState, unboxedFingers } from '../../core/cases/flats.ts';
import { fingersIn, possibleFlats } from '../../core/fingers/missing.ts';
import {
  IMPRESSION_SOURCES,
  type FlatPosition,
  type ImpressionSource,
} from '../../core/fingers/positions.ts';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { stepOf } from '../enrolment/findings.ts';
import { StepForm, type StepProps } from '../enrolment/step-form.tsx';
import { edit, update, useEnrolment } from '../enrolment/store.ts';
import { Radios } from '../ui/choices.tsx';
import { FileButton } from '../ui/file-button.tsx';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { importFlat } from './actions.ts';
import { CHOOSE_IMAGE_ID, concerns } from './controls.ts';
import { DropArea } from './drop-area.tsx';
import { FingerPanel } from './finger-panel.tsx';
import { FlatEditor } from './flat-editor.tsx';
import { FlatTabs } from './flat-tabs.tsx';

export function CaptureStep({ findings }: StepProps): ReactElement {
  const { t } = useTranslation();
  const { draft, position: chosen } = useEnrolment((open) => open);
  const possible = possibleFlats(fingersIn(draft.missing));
  const errors = findings.filter((finding) => isError(finding) && stepOf(finding) === 'capture');
  const [firstToDo] = useState(() => possible.find((each) => errors.some((error) => concerns(error, each))));
  const position = [chosen, firstToDo, possible[0]].find((each) => each && possible.includes(each));
  if (position) return <FlatCapture position={position} possible={possible} errors={errors} />;
  return (
    <StepForm step="capture" findings={findings}>
      <Notice tone="error">{t('rcmp.no-flat')}</Notice>
    </StepForm>
  );
}

interface Props {
  position: FlatPosition;
  possible: readonly FlatPosition[];
  errors: readonly Finding[];
}

function FlatCapture({ position, possible, errors }: Props): ReactElement {
  const { t } = useTranslation();
  const { draft, images, importing, captureProblem } = useEnrolment((open) => open);
  const flat = currentFlat(draft, position);
  const image = flat && images[flat.imageId]?.image;
  const [usualSource, setUsualSource] = useState<ImpressionSource>(draft.flats[0]?.source ?? 'livescan');
  const source = flat?.source ?? usualSource;
  const take = (file: File): void => void importFlat(position, file, source);
  const show = (next: FlatPosition): void => update({ position: next, captureProblem: undefined });

  function changeSource(chosen: ImpressionSource): void {
    setUsualSource(chosen);
    if (flat) edit(setSource(position, chosen));
  }

  const own = errors.filter((error) => concerns(error, position));
  const next = possible.find((each) => each !== position && errors.some((error) => concerns(error, each)));
  const isBusy = importing.includes(position) || (flat && !image && !captureProblem);

  return (
    <StepForm
      step="capture"
      title={t(`fingers.${position}`)}
      aside={<FlatTabs current={position} errors={errors} onSelect={show} />}
      findings={own}
      ready={flat !== undefined}
      next={
        next && {
          label: t('capture.next', { flat: t(`fingers.${next}`).toLowerCase() }),
          go: () => show(next),
        }
      }
      actions={
        flat && (
          <FileButton id={CHOOSE_IMAGE_ID} className="button" onFile={take}>
            <RotateCcw /> {t('capture.retake')}
          </FileButton>
        )
      }
    >
      <ProblemNotice problem={captureProblem} />
      <div className="capture">
        <DropArea onFile={take}>
          {isBusy && <Loading label={t('capture.working')} />}
          {!isBusy && flat && image && (
            <FlatEditor
              key={flat.imageId}
              flat={flat}
              image={image}
              unboxed={unboxedFingers(draft, flat)[0]}
            />
          )}
          {!isBusy && !flat && (
            <Invitation isRetake={flatState(draft, position) === 'outdated'} onFile={take} />
          )}
        </DropArea>
        <aside className="finger-panel" aria-label={t('capture.panel')}>
          <FingerPanel key={position} position={position} findings={own} />
          <Radios
            id="impression-source"
            label={t('capture.source')}
            choices={IMPRESSION_SOURCES.map((value) => ({ value, label: t(`capture.sources.${value}`) }))}
            value={source}
            onChange={(value) => changeSource(value === 'card' ? 'card' : 'livescan')}
          />
        </aside>
      </div>
    </StepForm>
  );
}

function Invitation({ isRetake, onFile }: { isRetake: boolean; onFile: (file: File) => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="invitation">
      {isRetake && <Notice tone="warning">{t('capture.outdated')}</Notice>}
      <ImageUp className="large-icon" />
      <h2>{t('capture.drop')}</h2>
      <FileButton id={CHOOSE_IMAGE_ID} className="button primary" onFile={onFile}>
        {t('capture.choose')}
      </FileButton>
      <p>{t('capture.formats')}</p>
    </div>
  );
}
