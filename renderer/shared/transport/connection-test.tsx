import { useEffect, useRef, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TestedStep } from '../../../core/contract/transport.ts';
import { Notice } from '../ui/notice.tsx';
import { problemText } from '../ui/problem-text.ts';
import { Working } from '../ui/working.tsx';

interface Props {
  /** Holds the test's controller while it runs, and its result afterwards. */
  test: AbortController | TestedStep[];
}

export function ConnectionTest({ test }: Props): ReactElement {
  const { t } = useTranslation();
  const report = useRef<HTMLDivElement>(null);

  // The form is taller than the window.
  useEffect(() => {
    report.current?.scrollIntoView({ block: 'nearest' });
  }, [test]);

  return (
    <div className="stack connection-test" ref={report}>
      {Array.isArray(test) ? (
        test.map(({ step, problem }) => (
          <Notice key={step} tone={problem ? 'error' : 'success'}>
            <strong>{t(`transport.steps.${step}`)}</strong>
            <div>{problem ? problemText(t, problem) : t(`transport.passed.${step}`)}</div>
          </Notice>
        ))
      ) : (
        <Working label={t('transport.testing')} onCancel={() => test.abort()} />
      )}
    </div>
  );
}
