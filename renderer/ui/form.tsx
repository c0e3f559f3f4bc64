import type { ReactElement, ReactNode } from 'react';

interface Props {
  id?: string;
  className?: string;
  onSubmit: () => unknown;
  children: ReactNode;
}

/** A form that Enter submits, and that the page checks for itself. */
export function Form({ onSubmit, ...props }: Props): ReactElement {
  return (
    <form
      {...props}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    />
  );
}
