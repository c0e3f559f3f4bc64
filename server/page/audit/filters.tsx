import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { FilterForm } from '../../../renderer/shared/audit/filter-form.tsx';
import { wordFor } from '../../../renderer/shared/audit/wording.ts';
import { Select } from '../../../renderer/shared/ui/choices.tsx';
import type { Query } from '../../audit/list.ts';

export type Filter = Omit<Query, 'before' | 'limit'>;

interface Props {
  stations: readonly { id: string; name: string }[];
  actions: readonly string[];
  onApply: (filter: Filter) => void;
}

const ALL = '*';

const unlessAll = (chosen: string): string | undefined => (chosen === ALL ? undefined : chosen);

export function Filters({ stations, actions, onApply }: Props): ReactElement {
  const { t, i18n } = useTranslation();
  const [source, setSource] = useState(ALL);
  const [action, setAction] = useState(ALL);
  const worded = actions.map((value) => ({ value, label: wordFor('actions', value, i18n) }));
  return (
    <FilterForm
      onApply={(period) => onApply({ source: unlessAll(source), action: unlessAll(action), ...period })}
    >
      <Select
        id="audit-source"
        label={t('audit.columns.source')}
        value={source}
        onChange={setSource}
        choices={[
          { value: ALL, label: t('audit-console.all-sources') },
          { value: 'server', label: t('audit.server') },
          ...stations.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
      <Select
        id="audit-action"
        label={t('audit.columns.action')}
        value={action}
        onChange={setAction}
        choices={[
          { value: ALL, label: t('audit-console.all-actions') },
          ...worded.sort((one, other) => one.label.localeCompare(other.label, i18n.language)),
        ]}
      />
    </FilterForm>
  );
}
