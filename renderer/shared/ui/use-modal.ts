import { useEffect, useId, useRef, type RefObject } from 'react';

interface Modal {
  readonly dialog: RefObject<HTMLDialogElement | null>;
  /** For the heading that names it. */
  readonly titleId: string;
  /** Closing the element, unlike removing it, gives the focus back to the button that opened it. */
  readonly close: () => void;
}

/** Shows a dialog as soon as its component appears. */
export function useModal(): Modal {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return { dialog, titleId, close: () => dialog.current?.close() };
}
