import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { problem } from '../../../core/result.ts';
import { FormDialog } from '../../../renderer/shared/ui/form-dialog.tsx';
import { SearchableList } from '../../../renderer/shared/ui/searchable-list.tsx';
import { ListTable, RowButton } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { NamedStation } from '../../packets/lost-stations.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';

interface Props {
  lost: readonly NamedStation[];
  successors: readonly NamedStation[];
  onChanged: () => void;
}

function GiveDialog(
  props: Omit<Props, 'lost'> & { station: NamedStation; onClose: () => void },
): ReactElement {
  const { station, successors, onChanged, onClose } = props;
  const { t } = useTranslation();
  const [successor, setSuccessor] = useState('');
  const request = useRequest({ successor: successor ? undefined : problem('packets-console.lost.unfit') });
  const colleagues = successors.filter(({ agency }) => agency === station.agency);
  return (
    <FormDialog
      title={t('packets-console.lost.give-title', { name: station.name })}
      action={t('packets-console.lost.give')}
      request={request}
      onSubmit={() => ifOk(call('giveReplies', { station: station.id, successor }), onChanged)}
      onClose={onClose}
    >
      <SearchableList
        {...request.control('successor')}
        label={t('packets-console.lost.successor')}
        note={t('packets-console.lost.note')}
        choices={colleagues.map(({ id, name }) => ({ value: id, label: name }))}
        value={successor}
        onChange={setSuccessor}
      />
    </FormDialog>
  );
}

export function LostStations({ lost, ...props }: Props): ReactElement {
  const { t } = useTranslation();
  const [chosen, choose] = useState<NamedStation>();
  const mayGive = useUser().rights.includes('administer');
  return (
    <section className="stack">
      <h2>{t('packets-console.lost.title')}</h2>
      <p className="lead">{t('packets-console.lost.help')}</p>
      <ListTable columns={['packets-console.station', 'audit.details.agency']}>
        {lost.map((station) => (
          <tr key={station.id}>
            <th scope="row">{station.name}</th>
            <td>{station.agency}</td>
            <td>
              {mayGive && (
                <RowButton
                  label={t('packets-console.lost.give')}
                  subject={station.name}
                  onClick={() => choose(station)}
                />
              )}
            </td>
          </tr>
        ))}
      </ListTable>
      {chosen && <GiveDialog {...props} station={chosen} onClose={() => choose(undefined)} />}
    </section>
  );
}
