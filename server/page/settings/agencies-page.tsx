import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { SUBMISSION_TYPES } from '../../../core/profiles/rcmp/transaction-types.ts';
import { TransactionCells } from '../../../renderer/shared/settings/transactions.tsx';
import { WhenLoaded } from '../../../renderer/shared/ui/host-data.tsx';
import { Badge } from '../../../renderer/shared/ui/notice.tsx';
import { Page } from '../../../renderer/shared/ui/page.tsx';
import { ListTable, RowButton } from '../../../renderer/shared/ui/table.tsx';
import type { CentralAgency } from '../../settings/agencies.ts';
import { useAgencies } from '../shared/agencies.tsx';
import { AgencyDialog } from './agency-dialog.tsx';

const COLUMNS = [
  'agencies.name',
  'audit.details.agency',
  'audit.details.destination',
  'agencies.transactions',
  'agencies.purges',
];

export function AgenciesPage(): ReactElement {
  const { t } = useTranslation();
  const { data, agencies } = useAgencies();
  const [edited, setEdited] = useState<CentralAgency>();

  // Agencies behind one link mostly share its destination.
  const destination = agencies.find((agency) => agency.destination)?.destination ?? '';
  const add = (): void =>
    setEdited({
      identifier: '',
      name: '',
      destination,
      transactions: [...SUBMISSION_TYPES],
      purgeNeedsSupervisor: false,
    });

  function close(): void {
    setEdited(undefined);
    data.refresh();
  }

  const row = (agency: CentralAgency): ReactElement => (
    <tr key={agency.identifier}>
      <th scope="row">{agency.name}</th>
      <td>{agency.identifier}</td>
      <td>{agency.destination || <Badge tone="warning">{t('settings-console.agencies.unset')}</Badge>}</td>
      <TransactionCells agency={agency} />
      <td>
        <RowButton label={t('accounts.edit')} subject={agency.name} onClick={() => setEdited(agency)} />
      </td>
    </tr>
  );

  return (
    <Page
      title={t('app.pages.agencies')}
      aside={
        <button className="button primary" onClick={add}>
          <Plus /> {t('agencies.add')}
        </button>
      }
    >
      <p className="lead">{t('settings-console.agencies.lead')}</p>
      <WhenLoaded data={data}>
        {() => agencies.length > 0 && <ListTable columns={COLUMNS}>{agencies.map(row)}</ListTable>}
      </WhenLoaded>
      {edited && <AgencyDialog before={edited} onClose={close} />}
    </Page>
  );
}
