import type { ReactElement, ReactNode } from 'react';
import { Notice } from '../ui/notice.tsx';

interface Props {
  failure: ReactNode;
  success?: string;
  action: string;
}

/** How the last try went, and the button for the next. */
export function FormEnding({ failure, success, action }: Props): ReactElement {
  return (
    <>
      {failure}
      {success && <Notice tone="success">{success}</Notice>}
      <div className="actions">
        <button className="button primary">{action}</button>
      </div>
    </>
  );
}
