import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import './list-table.css';

/** `columns` are locale keys. A last column, for each row's buttons, is added to them. */
export function ListTable({ columns, children }: { columns: string[]; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="card table-card list-table">
      <table>
        <thead>
          <tr>
            {[...columns, 'cases.columns.actions'].map((key, index) => (
              <th key={key} scope="col">
                <span className={index === columns.length ? 'visually-hidden' : undefined}>{t(key)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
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
