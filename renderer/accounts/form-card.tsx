import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
import { Form } from '../ui/form.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import './accounts.css';
import type { FormRequest } from './use-request.ts';

interface Props {
  /** The main button's words. */
  action: string;
  request: FormRequest;
  onSubmit: () => Promise<Problem | undefined>;
  onCancel?: () => void;
  /** Stands beside the main button. */
  aside?: ReactNode;
  children: ReactNode;
}

export function FormCard({ action, request, onSubmit, onCancel, aside, children }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <Form className="card form-card" onSubmit={() => request.send(onSubmit)}>
      <ProblemNotice problem={request.refusal} />
      {children}
      <div className="actions">
        <button className="button primary" aria-busy={request.isBusy}>
          {action}
        </button>
        {onCancel && (
          <button type="button" className="button" onClick={onCancel}>
            {t('app.cancel')}
          </button>
        )}
        {aside}
      </div>
    </Form>
  );
}
