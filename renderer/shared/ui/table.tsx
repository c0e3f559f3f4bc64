import type { ComponentProps, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

interface Props extends ComponentProps<'table'> {
  /** Locale keys. */
  columns: readonly string[];
  /** Adds a last column, for each row's buttons. */
  withActions?: boolean;
  /** The class of the element around the table. */
  frameClass?: string;
}

/** Its children are the rows of its body. */
export function Table({
  columns,
  withActions,
  frameClass = 'card',
  children,
  ...table
}: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <div className={`table-card ${frameClass}`}>
      <table {...table}>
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
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** A list on an administrator's page, with buttons in each row. */
export function ListTable(props: Pick<Props, 'columns' | 'children'>): ReactElement {
  return <Table {...props} frameClass="card list-table" withActions />;
}

/** Names its row to those who cannot see which one it is in. */
export function RowButton(props: { label: string; subject: string; onClick: () => void }): ReactElement {
  return (
    <button className="link" onClick={props.onClick}>
      {props.label}
      <span className="visually-hidden"> {props.subject}</span>
    </button>
  );
}
