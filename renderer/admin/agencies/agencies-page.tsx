import { Plus } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { firstAgency, type AgencyProfile } from '../../../core/station/agencies.ts';
import { TransactionCells } from '../../shared/settings/transactions.tsx';
import { useCentral, useSession } from '../../shared/station/store.ts';
import { WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ListTable, RowButton } from '../../shared/ui/table.tsx';
import { useDirectory } from '../accounts/use-directory.ts';
import { DecidedNote } from '../central/decided.tsx';
import { AgencyDialog } from './agency-dialog.tsx';

const COLUMNS = ['agencies.name', 'nist.fields.OAI', 'agencies.transactions', 'agencies.purges'];

export function AgenciesPage(): ReactElement {
  const { t } = useTranslation();
  const { settings } = useSession();
  const central = useCentral();
  const { data, applyChange } = useDirectory();
  const [edited, setEdited] = useState<AgencyProfile>();

  // Agencies that share a station mostly share its destination and location too.
  const add = (): void => setEdited({ ...firstAgency({ ...settings, agency: '' }), id: crypto.randomUUID() });

  const row = (profile: AgencyProfile): ReactElement => (
    <tr key={profile.id}>
      <th scope="row">{profile.name}</th>
      <td>{profile.agency}</td>
      <TransactionCells agency={profile} />
      <td>
        {profile.agency !== central?.agency?.identifier && (
          <RowButton label={t('accounts.edit')} subject={profile.name} onClick={() => setEdited(profile)} />
        )}
      </td>
    </tr>
  );

  return (
    <Page
      title={t('app.pages.agencies')}
      aside={
        !central && (
          <button className="button primary" onClick={add}>
            <Plus /> {t('agencies.add')}
          </button>
        )
      }
    >
      <p className="lead">{t('agencies.lead')}</p>
      <DecidedNote about="agencies" />
      <WhenLoaded data={data}>
        {({ agencies }) => <ListTable columns={COLUMNS}>{agencies.map(row)}</ListTable>}
      </WhenLoaded>
      {edited && (
        <AgencyDialog before={edited} applyChange={applyChange} onClose={() => setEdited(undefined)} />
      )}
    </Page>
  );
}
