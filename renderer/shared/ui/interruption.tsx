import { Component, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { problem, type Problem } from '../../../core/result.ts';
import { Page } from './page.tsx';
import { problemText } from './problem-text.ts';

/** Takes the place of the work when going on would risk losing some of it. */
export function Interruption({ cause }: { cause: Problem }): ReactElement {
  const { t } = useTranslation();
  return (
    <Page title={t('app.interrupted')} width="narrow">
      <p role="alert">{problemText(t, cause)}</p>
      <button className="button primary" onClick={() => location.reload()}>
        {t('app.reload')}
      </button>
    </Page>
  );
}

/** A fault while drawing a page would otherwise leave the window blank. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? <Interruption cause={problem('app.fault')} /> : this.props.children;
  }
}
