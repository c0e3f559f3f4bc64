import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

export interface SummaryEntry {
  readonly text: string;
  /** Takes the officer to where it can be put right. */
  readonly follow: () => void;
}

interface Props {
  entries: readonly SummaryEntry[];
  severity?: 'error' | 'warning';
  /** The number of refused attempts. Each change of it moves the focus to the summary. */
  attempts?: number;
}

export function ErrorSummary({ entries, severity = 'error', attempts = 0 }: Props): ReactNode {
  const { t } = useTranslation();
  const summary = useRef<HTMLElement>(null);

  useEffect(() => {
    if (attempts > 0) summary.current?.focus();
  }, [attempts]);

  if (entries.length === 0) return null;
  const title = t(`app.summary.${severity}`, { count: entries.length });
  return (
    <section className={`summary ${severity}`} ref={summary} tabIndex={-1} aria-label={title}>
      <h2>{title}</h2>
      <ul>
        {entries.map(({ text, follow }, index) => (
          <li key={index}>
            <button type="button" className="link" onClick={follow}>
              {text}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function focusControl(id: string): void {
  const control = document.getElementById(id);
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: 'center' });
}
