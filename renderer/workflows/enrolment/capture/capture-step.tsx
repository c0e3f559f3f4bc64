import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fingersIn, possibleFlats } from '../../../../core/fingers/missing.ts';
import { isError } from '../../../../core/rules/finding.ts';
import { concerns } from '../../../prints/capture/controls.ts';
import { useOpenCase } from '../../../shared/open-case/store.ts';
import { Notice } from '../../../shared/ui/notice.tsx';
import { stepOf } from '../findings.ts';
import { StepForm, type StepProps } from '../step-form.tsx';
import { FlatCapture } from './flat-capture.tsx';

export function CaptureStep({ findings }: StepProps): ReactElement {
  const { t } = useTranslation();
  const { draft, position: chosen } = useOpenCase((open) => open);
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
