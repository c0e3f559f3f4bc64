import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { problemText } from './problem-text.ts';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export type Tone = keyof typeof ICONS;

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon />
      <div>{children}</div>
    </div>
  );
}

export function ProblemNotice({ problem, tone = 'error' }: { problem?: Problem; tone?: Tone }): ReactNode {
  return (
    problem && (
      <Notice tone={tone}>
        <ProblemWords problem={problem} />
      </Notice>
    )
  );
}

/** What a mail server said is marked as its own, since it is the same in either language. */
export function ProblemWords({ problem }: { problem: Problem }): ReactNode {
  const { t } = useTranslation();
  const text = problemText(t, problem);
  const quoted = problem.params?.evidence === 'words' ? String(problem.params.reason) : '';
  const start = text.lastIndexOf(quoted);
  if (quoted === '' || start < 0) return text;
  return (
    <>
      {text.slice(0, start)}
      <span translate="no">{quoted}</span>
      {text.slice(start + quoted.length)}
    </>
  );
}

interface BadgeProps {
  /** `grave` is kept for a match under another identity. */
  tone: Tone | 'grave';
  /** In place of the tone's own. */
  icon?: ReactElement;
  children: ReactNode;
}

export function Badge({ tone, icon, children }: BadgeProps): ReactElement {
  const Icon = ICONS[tone === 'grave' ? 'error' : tone];
  return (
    <span className={`badge ${tone}`}>
      {icon ?? <Icon />} {children}
    </span>
  );
}
