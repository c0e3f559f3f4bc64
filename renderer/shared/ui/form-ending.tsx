import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { CancelButton } from './cancel-button.tsx';
import { Notice, ProblemNotice } from './notice.tsx';
import type { FormRequest } from './use-request.ts';

/** Work that the operator cancelled is no error. */
export function Refusal({ request: { refusal } }: { request: FormRequest }): ReactElement {
  return <ProblemNotice problem={refusal} tone={refusal?.code.endsWith('.cancelled') ? 'info' : 'error'} />;
}

export interface EndingProps {
  /** The main button's words. */
  action: string;
  request: FormRequest;
  /** Said once the request is done. */
  success?: string;
  onCancel?: () => void;
  /** Stands beside the main button. */
  aside?: ReactNode;
  /** Keeps it in sight, for a form that is taller than the window. */
  pinned?: boolean;
}

/** A form's buttons, and how its last request went. */
export function FormEnding({ action, request, success, onCancel, aside, pinned }: EndingProps): ReactElement {
  const ending = useRef<HTMLDivElement>(null);
  const hasNews = request.refusal !== undefined || (request.isDone && success !== undefined);

  // Enter sends a form from any of its controls, with its end perhaps out of sight.
  useEffect(() => {
    if (hasNews) ending.current?.scrollIntoView({ block: 'nearest' });
  }, [hasNews]);

  return (
    <div ref={ending} className={pinned ? 'form-ending pinned' : 'form-ending'}>
      <Refusal request={request} />
      <div className="actions">
        <button className="button primary" aria-busy={request.isBusy}>
          {action}
        </button>
        {onCancel && <CancelButton disabled={request.isBusy} onClick={onCancel} />}
        {aside}
        {request.isDone && success && <Notice tone="success">{success}</Notice>}
      </div>
    </div>
  );
}
