import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CATEGORIES } from '../../../core/audit/actions.ts';
import type { AuditFilter } from '../../../core/audit/filter.ts';
import { parseDate, type CalendarDate } from '../../../core/dates.ts';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { focusControl } from '../../shared/ui/error-summary.tsx';
import { Form } from '../../shared/ui/form.tsx';
import type { ControlProps } from '../../shared/ui/labelled.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';

const DAYS = ['from', 'to'] as const;

const dateIn = (text: string): CalendarDate | undefined => parseDate(text.replace(/[\s-]/g, ''));
const isMistyped = (text: string): boolean => text.trim() !== '' && !dateIn(text);

/** The local midnight that starts a day, or one so many days later. */
function midnight(text: string, daysLater: number): string | undefined {
  const date = dateIn(text);
  return date && new Date(date.year, date.month - 1, date.day + daysLater).toISOString();
}

export function Filters({ onApply }: { onApply: (filter: AuditFilter) => void }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({ text: '', category: 'all', from: '', to: '' });
  const [onlyRefused, setOnlyRefused] = useState(false);
  const [isTried, setTried] = useState(false);
  const control = (name: keyof typeof typed): ControlProps => ({
    id: `audit-${name}`,
    label: t(`audit.filters.${name}`),
    value: typed[name],
    onChange: (value) => setTyped({ ...typed, [name]: value }),
  });

  function apply(): void {
    const mistyped = DAYS.find((name) => isMistyped(typed[name]));
    setTried(mistyped !== undefined);
    if (mistyped) return focusControl(`audit-${mistyped}`);
    const category = CATEGORIES.find((each) => each === typed.category);
    onApply({
      text: typed.text,
      category,
      onlyRefused,
      since: midnight(typed.from, 0),
      until: midnight(typed.to, 1),
    });
  }

  return (
    <Form className="card" onSubmit={apply}>
      <div className="audit-filters">
        <TextInput {...control('text')} />
        <Select
          {...control('category')}
          choices={['all', ...CATEGORIES].map((value) => ({ value, label: t(`audit.categories.${value}`) }))}
        />
        {DAYS.map((name) => (
          <TextInput
            key={name}
            {...control(name)}
            note={t('app.date-format')}
            error={isTried && isMistyped(typed[name]) ? t('audit.filters.bad-date') : undefined}
          />
        ))}
      </div>
      <div className="page-heading">
        <Checkbox label={t('audit.filters.refused')} checked={onlyRefused} onChange={setOnlyRefused} />
        <button className="button primary">{t('audit.filters.apply')}</button>
      </div>
    </Form>
  );
}
