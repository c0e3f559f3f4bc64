import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

interface Props {
  id?: string;
  className?: string;
  onSubmit: () => unknown;
  children: ReactNode;
}

/** Otherwise a held Enter would run through one step after another. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.key === 'Enter' && event.repeat && !(event.target instanceof HTMLTextAreaElement))
    event.preventDefault();
}

/** A form that Enter submits, and that the page checks for itself. */
export function Form({ onSubmit, ...props }: Props): ReactElement {
  return (
    <form
      {...props}
      noValidate
      onKeyDownCapture={ignoreHeldEnter}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    />
  );
}
