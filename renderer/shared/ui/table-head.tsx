import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

interface Props {
  /** Locale keys. */
  columns: readonly string[];
  /** Adds a last column, for each row's buttons. */
  withActions?: boolean;
}

export function TableHead({ columns, withActions }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <thead>
      <tr>
        {columns.map((key) => (
          <th key={key} scope="col">
            {t(key)}
          </th>
        ))}
        {withActions && (
          <th scope="col">
            <span className="visually-hidden">{t('cases.columns.actions')}</span>
          </th>
        )}
      </tr>
    </thead>
  );
}
