import type { ReactNode } from 'react';
import { spelledInstant } from '../../shared/format.ts';
import { useWording } from '../../shared/language.ts';
import { Loading } from '../../shared/ui/loading.tsx';
import { Table } from '../../shared/ui/table.tsx';
import { Marks, Score } from './feedback.tsx';
import { useTraining } from './store.ts';

const COLUMNS = ['ended', 'trainee', 'exercise', 'score', 'feedback'];

export function Results(): ReactNode {
  const { t, language } = useWording();
  const outcomes = useTraining(({ state }) => state?.outcomes);
  const hasFailed = useTraining(({ problem }) => problem !== undefined);
  // The banner gives the cause of a failure.
  if (!outcomes) return !hasFailed && <Loading />;
  return (
    <>
      <h2 id="results">{t('training.results.title')}</h2>
      {outcomes.length === 0 ? (
        <p className="lead">{t('training.results.none')}</p>
      ) : (
        <Table
          className="training-results"
          aria-labelledby="results"
          columns={COLUMNS.map((name) => `training.results.${name}`)}
        >
          {outcomes.map(({ startedAt, endedAt, trainee, exercise, marks }) => (
            <tr key={startedAt}>
              <td>{spelledInstant(endedAt, language)}</td>
              <th scope="row">{trainee || t('training.results.unnamed')}</th>
              <td>{t(`training.exercises.${exercise}.title`)}</td>
              <td>
                <Score marks={marks} />
              </td>
              <td>
                <Marks marks={marks} />
              </td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
