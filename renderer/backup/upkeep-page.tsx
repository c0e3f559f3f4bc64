import type { ReactElement, ReactNode } from 'react';
import type { Result } from '../../core/result.ts';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import './backup.css';

interface Props<T> {
  title: string;
  /** Absent while the host is being asked. */
  view?: Result<T>;
  children: (value: T) => ReactNode;
}

export function UpkeepPage<T>({ title, view, children }: Props<T>): ReactElement {
  return (
    <Page title={title}>
      {!view && <Loading />}
      {view?.ok === false && <ProblemNotice problem={view.error} />}
      {view?.ok && <div className="upkeep">{children(view.value)}</div>}
    </Page>
  );
}
