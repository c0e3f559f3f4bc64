import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { bareNumber } from '../../../core/cases/dialogue/mismatch.ts';
import { problem } from '../../../core/result.ts';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { useRequest } from '../../shared/ui/use-request.ts';

const RETYPED_ID = 'retyped-file-number';

interface Props {
  scope: 'submission' | 'file';
  /** The file number, where it must be typed again. */
  toRetype?: string;
  onConfirm: (retypedFileNumber?: string) => void;
  onCancel: () => void;
  /** What the purge will do, and to whom. */
  children: ReactNode;
}

export function Question({ scope, toRetype, onConfirm, onCancel, children }: Props): ReactElement {
  const { t } = useTranslation();
  const [retyped, setRetyped] = useState('');
  const isSame = retyped.trim() !== '' && bareNumber(retyped) === bareNumber(toRetype ?? '');
  const request = useRequest({ [RETYPED_ID]: isSame ? undefined : problem('purge.retype-differs') });
  const words = { title: t(`purge.${scope}.question`), action: t(`purge.${scope}.confirm`) };

  if (!toRetype)
    return (
      <Confirmation {...words} onConfirm={() => onConfirm()} onCancel={onCancel}>
        {children}
      </Confirmation>
    );
  return (
    <FormDialog {...words} danger request={request} onSubmit={() => onConfirm(retyped)} onClose={onCancel}>
      <div className="stack">
        {children}
        <TextInput
          {...request.control(RETYPED_ID)}
          label={t('purge.retype')}
          value={retyped}
          onChange={setRetyped}
        />
      </div>
    </FormDialog>
  );
}
