import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { AuditFilter } from '../../../core/audit/filter.ts';
import { parseDate, type CalendarDate } from '../../../core/dates.ts';
import { focusControl } from '../ui/error-summary.tsx';
import { Form } from '../ui/form.tsx';
import { TextInput } from '../ui/text-input.tsx';

const DAYS = ['from', 'to'] as const;

const dateIn = (text: string): CalendarDate | undefined => parseDate(text.replace(/[\s-]/g, ''));
const isMistyped = (text: string): boolean => text.trim() !== '' && !dateIn(text);

/** The local midnight that starts a day, or one so many days later. */
function midnight(text: string, daysLater: number): string | undefined {
  const date = dateIn(text);
  return date && new Date(date.year, date.month - 1, date.day + daysLater).toISOString();
}

interface Props {
  onApply: (period: Pick<AuditFilter, 'since' | 'until'>) => void;
  /** The filters that come before the dates. */
  children: ReactNode;
  /** Stands beside the button. */
  aside?: ReactNode;
}

export function FilterForm({ onApply, children, aside }: Props): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({ from: '', to: '' });
  const [isTried, setTried] = useState(false);

  function apply(): void {
    const mistyped = DAYS.find((name) => isMistyped(typed[name]));
    setTried(mistyped !== undefined);
    if (mistyped) return focusControl(`audit-${mistyped}`);
    onApply({ since: midnight(typed.from, 0), until: midnight(typed.to, 1) });
  }

  return (
    <Form className="card" onSubmit={apply}>
      <div className="audit-filters">
        {children}
        {DAYS.map((name) => (
          <TextInput
            key={name}
            id={`audit-${name}`}
            label={t(`audit.filters.${name}`)}
            value={typed[name]}
            onChange={(value) => setTyped({ ...typed, [name]: value })}
            note={t('app.date-format')}
            error={isTried && isMistyped(typed[name]) ? t('audit.filters.bad-date') : undefined}
          />
        ))}
      </div>
      <div className="page-heading">
        {aside}
        <button className="button primary">{t('audit.filters.apply')}</button>
      </div>
    </Form>
  );
}
