import type { ComponentProps, ReactElement } from 'react';

export function IconButton({ label, ...button }: ComponentProps<'button'> & { label: string }): ReactElement {
  return <button type="button" className="icon-button" aria-label={label} title={label} {...button} />;
}
