import type { ReactElement } from 'react';
import { SUBMISSION_TYPES } from '../../../core/profiles/rcmp/transaction-types.ts';
import { localeOf, useWording } from '../../../renderer/shared/language.ts';
import { Fold } from '../../../renderer/shared/ui/fold.tsx';
import { Table } from '../../../renderer/shared/ui/table.tsx';
import type { ByType } from '../../monitoring/statistics.ts';

const PLOT = { left: 52, top: 10, width: 460, height: 150 };
const VIEW_BOX = '0 0 530 184';
const MOST_LABELS = 8;
/** Of a column's place. The rest is the gap beside it. */
const FILLED = 0.8;

interface Props {
  name: 'volume' | 'time';
  /** `tick` stands under a column whose label is too long for that. */
  columns: readonly { label: string; tick?: string; counts: ByType }[];
}

const sumOf = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

/** Round numbers from 0 to at least `largest`. */
function ticksFor(largest: number): number[] {
  const power = 10 ** Math.max(Math.floor(Math.log10(largest / 4)), 0);
  const step = [1, 2, 5, 10].map((each) => each * power).find((each) => each * 4 >= largest)!;
  return Array.from({ length: Math.ceil(largest / step) + 1 }, (_, index) => index * step);
}

/** Stacked by type of transaction, with the same figures in a table. */
export function ColumnChart({ name, columns }: Props): ReactElement {
  const { t, language } = useWording();
  const words = `overview.charts.${name}`;
  const figure = (count: number): string => count.toLocaleString(localeOf(language));
  const stacks = columns.map(({ counts, ...labels }) => ({
    ...labels,
    counts: SUBMISSION_TYPES.map((type) => counts[type]),
  }));
  const count = sumOf(stacks.flatMap(({ counts }) => counts));
  return (
    <section className="card chart">
      <h3>{t(`${words}.title`)}</h3>
      <p className="lead">{t(`${words}.lead`, { count })}</p>
      {count > 0 && (
        <>
          <Plot stacks={stacks} figure={figure} />
          <ul className="legend wrapping" aria-hidden>
            {SUBMISSION_TYPES.map((type, series) => (
              <li key={type}>
                <svg>
                  <rect className={`series-${series}`} width="100%" height="100%" />
                </svg>
                {t(`overview.types.${type}`)}
              </li>
            ))}
          </ul>
          <Fold summary={t(`${words}.table`)}>
            <Table
              columns={[`${words}.label`, ...SUBMISSION_TYPES.map((type) => `overview.types.${type}`)]}
              frameClass=""
            >
              {stacks.map(({ label, counts }) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  {counts.map((each, series) => (
                    <td key={series}>{figure(each)}</td>
                  ))}
                </tr>
              ))}
            </Table>
          </Fold>
        </>
      )}
    </section>
  );
}

interface PlotProps {
  stacks: readonly { label: string; tick?: string; counts: readonly number[] }[];
  figure: (count: number) => string;
}

function Plot({ stacks, figure }: PlotProps): ReactElement {
  const ticks = ticksFor(Math.max(...stacks.map(({ counts }) => sumOf(counts))));
  const scale = PLOT.height / ticks.at(-1)!;
  const base = PLOT.top + PLOT.height;
  const place = PLOT.width / stacks.length;
  const labelEvery = Math.ceil(stacks.length / MOST_LABELS);
  return (
    <svg className="plot" viewBox={VIEW_BOX} aria-hidden>
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${PLOT.left} ${base - tick * scale})`}>
          <line x2={PLOT.width} />
          <text x={-6} y={4} textAnchor="end">
            {figure(tick)}
          </text>
        </g>
      ))}
      {stacks.map(({ label, tick = label, counts }, index) => (
        <g key={label} transform={`translate(${PLOT.left + (index + 0.5) * place} ${base})`}>
          <title>{`${label} – ${figure(sumOf(counts))}`}</title>
          {counts.map((count, series) => (
            <rect
              key={series}
              className={`series-${series}`}
              x={(-FILLED * place) / 2}
              y={-sumOf(counts.slice(0, series + 1)) * scale}
              width={FILLED * place}
              height={count * scale}
            />
          ))}
          {(stacks.length - 1 - index) % labelEvery === 0 && (
            <text y={18} textAnchor="middle">
              {tick}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
