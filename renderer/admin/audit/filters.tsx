import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CATEGORIES } from '../../../core/audit/actions.ts';
import type { AuditFilter } from '../../../core/audit/filter.ts';
import { FilterForm } from '../../shared/audit/filter-form.tsx';
import { Checkbox, Select } from '../../shared/ui/choices.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';

export function Filters({ onApply }: { onApply: (filter: AuditFilter) => void }): ReactElement {
  const { t } = useTranslation();
  const [text, setText] = useState('');
  const [chosen, setChosen] = useState('all');
  const [onlyRefused, setOnlyRefused] = useState(false);
  const category = CATEGORIES.find((each) => each === chosen);
  return (
    <FilterForm
      onApply={(period) => onApply({ text, category, onlyRefused, ...period })}
      aside={<Checkbox label={t('audit.filters.refused')} checked={onlyRefused} onChange={setOnlyRefused} />}
    >
      <TextInput id="audit-text" label={t('audit.filters.text')} value={text} onChange={setText} />
      <Select
        id="audit-category"
        label={t('audit.filters.category')}
        value={chosen}
        onChange={setChosen}
        choices={['all', ...CATEGORIES].map((value) => ({ value, label: t(`audit.categories.${value}`) }))}
      />
    </FilterForm>
  );
}
