import type { ReactElement, ReactNode } from 'react';
import { TableHead } from './table-head.tsx';

/** `columns` are locale keys. A last column, for each row's buttons, is added to them. */
export function ListTable({ columns, children }: { columns: string[]; children: ReactNode }): ReactElement {
  return (
    <div className="card table-card list-table">
      <table>
        <TableHead columns={columns} withActions />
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
