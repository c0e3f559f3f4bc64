import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '../../../core/result.ts';
import { CancelButton } from './cancel-button.tsx';
import { Form } from './form.tsx';
import { ProblemNotice } from './notice.tsx';
import { useModal } from './use-modal.ts';
import type { FormRequest, HostAction } from './use-request.ts';

interface Props {
  title: string;
  /** The main button's words. */
  action: string;
  request: FormRequest;
  wide?: boolean;
  /** What the main button does cannot be undone. */
  danger?: boolean;
  /** The dialog stays open if this gives a reason. */
  onSubmit: HostAction | (() => void);
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog(props: Props): ReactElement {
  const { title, action, request, wide, danger, onSubmit, onClose, children } = props;
  const { dialog, titleId, close } = useModal();

  async function submit(): Promise<Problem | undefined> {
    const refusal = await onSubmit();
    if (!refusal) close();
    return refusal || undefined;
  }

  return (
    <dialog
      ref={dialog}
      className={wide ? 'wide-form' : undefined}
      aria-labelledby={titleId}
      // A request cannot be called back, so nothing may seem to cancel it.
      closedby={request.isBusy ? 'none' : undefined}
      onClose={onClose}
    >
      <h2 id={titleId}>{title}</h2>
      <ProblemNotice problem={request.refusal} />
      <Form onSubmit={() => request.send(submit)}>
        {children}
        <div className="actions">
          <CancelButton disabled={request.isBusy} onClick={close} />
          <button className={danger ? 'button danger' : 'button primary'} aria-busy={request.isBusy}>
            {action}
          </button>
        </div>
      </Form>
    </dialog>
  );
}
