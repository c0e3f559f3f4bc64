import { useRef, type ReactElement, type ReactNode } from 'react';
import { CancelButton } from './cancel-button.tsx';
import { useModal } from './use-modal.ts';

interface Props {
  title: string;
  /** Names what will happen, never just "OK". */
  action: string;
  onConfirm: () => void;
  onCancel: () => void;
  children: ReactNode;
}

/** Asks before something that cannot be undone. Cancelling is the default. */
export function Confirmation({ title, action, onConfirm, onCancel, children }: Props): ReactElement {
  const { dialog, titleId, close } = useModal();
  const isConfirmed = useRef(false);

  /** It closes first, so that slow work can be neither confirmed twice nor seem to be cancelled. */
  function confirm(): void {
    isConfirmed.current = true;
    close();
    onConfirm();
  }

  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={() => isConfirmed.current || onCancel()}>
      <h2 id={titleId}>{title}</h2>
      {children}
      <div className="actions">
        <CancelButton onClick={close} />
        <button type="button" className="button danger" onClick={confirm}>
          {action}
        </button>
      </div>
    </dialog>
  );
}
