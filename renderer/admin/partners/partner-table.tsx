import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { agencyIdentifier, type Partner } from '../../../core/station/partners/partner.ts';
import { Badge } from '../../shared/ui/notice.tsx';
import { ListTable, RowButton } from '../../shared/ui/table.tsx';
import { Validity } from './certificate-facts.tsx';

const COLUMNS = ['name', 'profile', 'agency', 'address', 'certificate'].map(
  (name) => `partners.labels.${name}`,
);

interface Props {
  partners: readonly Partner[];
  onEdit: (partner: Partner) => void;
  onRemove: (partner: Partner) => void;
}

export function PartnerTable({ partners, onEdit, onRemove }: Props): ReactElement {
  const { t } = useTranslation();

  const row = (partner: Partner): ReactElement => {
    const { id, name, profile, address, certificate } = partner;
    return (
      <tr key={id}>
        <th scope="row">{name}</th>
        <td>{t(`partners.profiles.${profile}`)}</td>
        <td>{agencyIdentifier(partner)}</td>
        <td>{address}</td>
        <td>
          {certificate ? (
            <Validity certificate={certificate} />
          ) : (
            <Badge tone="warning">{t('partners.plain')}</Badge>
          )}
        </td>
        <td>
          <RowButton label={t('partners.edit')} subject={name} onClick={() => onEdit(partner)} />
          <RowButton label={t('partners.remove')} subject={name} onClick={() => onRemove(partner)} />
        </td>
      </tr>
    );
  };

  return <ListTable columns={COLUMNS}>{partners.map(row)}</ListTable>;
}
