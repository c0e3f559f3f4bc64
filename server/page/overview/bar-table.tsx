import type { ReactElement } from 'react';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Table } from '../../../renderer/shared/ui/table.tsx';

interface Props {
  name: 'causes' | 'stations';
  /** Largest first. `whole` is what the count is a share of. */
  rows: readonly { key: string; label: string; count: number; whole: number }[];
}

/** A bar chart that is its own table. */
export function BarTable({ name, rows }: Props): ReactElement {
  const { t, language } = useWording();
  const locale = localeOf(language);
  const words = `overview.charts.${name}`;
  return (
    <section className="card chart">
      <h3>{t(`${words}.title`)}</h3>
      {rows.length === 0 ? (
        <p className="lead">{t('overview.no-rejection')}</p>
      ) : (
        <Table columns={[`${words}.label`, 'overview.rejections', `${words}.share`]} frameClass="">
          {rows.map(({ key, label, count, whole }) => (
            <tr key={key}>
              <th scope="row" translate="no">
                {label}
              </th>
              <td className="bar">
                <span>{count.toLocaleString(locale)}</span>
                <svg aria-hidden>
                  <rect width={`${(100 * count) / rows[0]!.count}%`} height="100%" />
                </svg>
              </td>
              <td>
                {(count / whole).toLocaleString(locale, { style: 'percent', minimumFractionDigits: 1 })}
              </td>
            </tr>
          ))}
        </Table>
      )}
    </section>
  );
}
