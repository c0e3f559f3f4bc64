import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../core/result.ts';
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
  const { t } = useTranslation();
  return problem && <Notice tone={tone}>{problemText(t, problem)}</Notice>;
}

export function Badge({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  const Icon = ICONS[tone];
  return (
    <span className={`badge ${tone}`}>
      <Icon /> {children}
    </span>
  );
}
