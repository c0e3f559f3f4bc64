import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CATEGORIES } from '../../core/audit/actions.ts';
import type { AuditFilter } from '../../core/audit/filter.ts';
import { Checkbox, Select } from '../ui/choices.tsx';
import { Form } from '../ui/form.tsx';
import { Labelled } from '../ui/labelled.tsx';
import { TextInput } from '../ui/text-input.tsx';

/** The local midnight that starts a day, or one so many days later. */
function midnight(day: string, daysLater: number): string | undefined {
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + daysLater);
  return day && !Number.isNaN(time.getTime()) ? time.toISOString() : undefined;
}

export function Filters({ onApply }: { onApply: (filter: AuditFilter) => void }): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState({ text: '', category: 'all', from: '', to: '' });
  const [onlyRefused, setOnlyRefused] = useState(false);
  const control = (name: keyof typeof typed): Parameters<typeof TextInput>[0] => ({
    id: `audit-${name}`,
    label: t(`audit.filters.${name}`),
    value: typed[name],
    onChange: (value) => setTyped({ ...typed, [name]: value }),
  });

  function apply(): void {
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
        {[control('from'), control('to')].map((day) => (
          <Labelled key={day.id} {...day}>
            <input
              id={day.id}
              type="date"
              max="9998-12-31"
              value={day.value}
              onChange={({ target }) => day.onChange(target.value)}
            />
          </Labelled>
        ))}
      </div>
      <div className="page-heading">
        <Checkbox label={t('audit.filters.refused')} checked={onlyRefused} onChange={setOnlyRefused} />
        <button className="button primary">{t('audit.filters.apply')}</button>
      </div>
    </Form>
  );
}
