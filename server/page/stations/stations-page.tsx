import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Result } from '../../../core/result.ts';
import { locationOf } from '../../../core/station/location.ts';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { Select } from '../../../renderer/shared/ui/choices.tsx';
import { useHostData, WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Badge, type Tone } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { RowButton } from '../../../renderer/shared/ui/table.tsx';
import type { IssuedCode } from '../../stations/operations.ts';
import type { ListedStation } from '../../stations/registry.ts';
import type { StationState } from '../../stations/states.ts';
import { useAgencies, WhenAnyAgency } from '../shared/agencies.tsx';
import { call } from '../shared/call.ts';
import { SearchedTable } from '../shared/searched-table.tsx';
import { useUser } from '../shared/user.ts';
import { CodeDialog } from './code-dialog.tsx';
import { NewCodeDialog, RevokeDialog, StationDialog } from './station-dialogs.tsx';

const COLUMNS = [
  'accounts.name',
  'accounts.agency',
  'stations-console.location',
  'accounts.state',
  'stations-console.last-contact',
];

const TONES: Readonly<Record<StationState, Tone>> = {
  active: 'success',
  silent: 'warning',
  'never-joined': 'info',
  revoked: 'error',
};

type Task = { kind: 'add' } | { kind: 'edit' | 'new-code' | 'revoke'; station: ListedStation };

const readStations = (): Promise<Result<ListedStation[]>> => call('listStations', undefined);

/** `id` is a state, to list only those in it. */
export function StationsPage({ id }: { id?: string }): ReactElement {
  const { t } = useTranslation();
  const mayChange = useUser().rights.includes('administer');
  const data = useHostData(readStations);
  const { data: agencyData, agencies } = useAgencies();
  const [task, setTask] = useState<Task>();
  const [issued, setIssued] = useState<IssuedCode>();
  const [state, setState] = useState(id && id in TONES ? id : 'all');

  function close(): void {
    setTask(undefined);
    data.refresh();
  }

  const row = (station: ListedStation): ReactElement => (
    <tr key={station.id}>
      <StationCells station={station} />
      <td>
        {(mayChange ? (['revoke', 'new-code', 'edit'] as const) : [])
          .filter((kind) => kind !== 'revoke' || station.state !== 'revoked' || station.codeExpiresAt)
          .map((kind) => (
            <RowButton
              key={kind}
              label={t(`stations-console.${kind}.link`)}
              subject={station.name}
              onClick={() => setTask({ kind, station })}
            />
          ))}
      </td>
    </tr>
  );

  return (
    <Page
      title={t('stations-console.title')}
      aside={
        mayChange &&
        agencies.length > 0 && (
          <button className="button primary" onClick={() => setTask({ kind: 'add' })}>
            <Plus /> {t('stations-console.add')}
          </button>
        )
      }
    >
      <WhenAnyAgency data={agencyData}>
        <WhenLoaded data={data}>
          {(stations) => (
            <SearchedTable
              columns={COLUMNS}
              items={stations.filter((station) => state === 'all' || station.state === state)}
              label={t('stations-console.search')}
              textOf={({ name, agency, location }) => `${name} ${agency} ${location}`}
              row={row}
              empty={t(stations.length > 0 ? 'app.no-match' : 'stations-console.none')}
            >
              <Select
                id="state"
                label={t('accounts.state')}
                choices={['all', ...Object.keys(TONES)].map((value) => ({
                  value,
                  label: t(`stations-console.states.${value}`),
                }))}
                value={state}
                onChange={setState}
              />
            </SearchedTable>
          )}
        </WhenLoaded>
      </WhenAnyAgency>
      {task?.kind === 'add' && <StationDialog agencies={agencies} onIssued={setIssued} onClose={close} />}
      {task?.kind === 'edit' && (
        <StationDialog agencies={agencies} station={task.station} onIssued={setIssued} onClose={close} />
      )}
      {task?.kind === 'new-code' && (
        <NewCodeDialog station={task.station} onIssued={setIssued} onClose={close} />
      )}
      {task?.kind === 'revoke' && <RevokeDialog station={task.station} onClose={close} />}
      {issued && !task && <CodeDialog issued={issued} onClose={() => setIssued(undefined)} />}
    </Page>
  );
}

function StationCells({ station }: { station: ListedStation }): ReactElement {
  const { t, language } = useWording();
  const { name, agency, state, lastSeenAt, codeExpiresAt } = station;
  const hasNoCode = state === 'never-joined' && !codeExpiresAt;
  return (
    <>
      <th scope="row">{name}</th>
      <td>{agency}</td>
      <td>{locationOf(station)}</td>
      <td>
        <Badge tone={TONES[state]}>{t(`stations-console.states.${state}`)}</Badge>
      </td>
      <td>
        {lastSeenAt && spelledInstant(lastSeenAt, language)}
        {codeExpiresAt && (
          <small>
            {t('stations-console.code.waiting', { when: spelledInstant(codeExpiresAt, language) })}
          </small>
        )}
        {hasNoCode && <small>{t('stations-console.code.lapsed')}</small>}
      </td>
    </>
  );
}
