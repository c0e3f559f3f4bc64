import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PartnerList } from '../../core/contract/partners.ts';
import { agencyIdentifier, type Partner } from '../../core/partners/partner.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { Confirmation } from '../ui/confirmation.tsx';
import { Badge, ProblemNotice } from '../ui/notice.tsx';
import { Validity } from './certificate-facts.tsx';
import { PartnerForm } from './partner-form.tsx';

const COLUMNS = ['name', 'profile', 'agency', 'address', 'certificate'];

const BLANK: Omit<Partner, 'id'> = {
  name: '',
  profile: 'pruem',
  country: '',
  agency: '',
  address: '',
  suite: 'standard',
  allowsPlainMail: false,
  quotas: {},
};

interface RowProps {
  partner: Partner;
  onEdit: (partner: Partner) => void;
  onRemove: (partner: Partner) => void;
}

function Row({ partner, onEdit, onRemove }: RowProps): ReactElement {
  const { t } = useTranslation();
  const { name, profile, address, certificate } = partner;
  return (
    <tr>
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
        <button type="button" className="button" onClick={() => onEdit(partner)}>
          {t('partners.edit')}
        </button>
      </td>
      <td>
        <button type="button" className="button" onClick={() => onRemove(partner)}>
          {t('partners.remove')}
        </button>
      </td>
    </tr>
  );
}

interface Props {
  partners: readonly Partner[];
  onChanged: (list: PartnerList) => void;
}

export function PartnerTable({ partners, onChanged }: Props): ReactElement {
  const { t } = useTranslation();
  const [edited, setEdited] = useState<Partner>();
  const [leaving, setLeaving] = useState<Partner>();
  const [refusal, setRefusal] = useState<Problem>();
  const addButton = useRef<HTMLButtonElement>(null);

  function finish(list?: PartnerList): void {
    if (list) onChanged(list);
    setEdited(undefined);
    addButton.current?.focus();
  }

  async function remove({ id }: Partner): Promise<void> {
    setLeaving(undefined);
    const answer = await host.removePartner({ partnerId: id });
    setRefusal(answer.ok ? undefined : answer.error);
    if (answer.ok) finish(answer.value);
  }

  return (
    <>
      <p className="lead">{t(partners.length > 0 ? 'partners.lead' : 'partners.none')}</p>
      {partners.length > 0 && (
        <div className="card table-card">
          <table aria-label={t('partners.title')}>
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column} scope="col">
                    {t(`partners.labels.${column}`)}
                  </th>
                ))}
                <th scope="colgroup" colSpan={2}>
                  {t('cases.columns.actions')}
                </th>
              </tr>
            </thead>
            <tbody>
              {partners.map((partner) => (
                <Row key={partner.id} partner={partner} onEdit={setEdited} onRemove={setLeaving} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <ProblemNotice problem={refusal} />
      <div className="actions">
        <button
          ref={addButton}
          type="button"
          className="button"
          onClick={() => setEdited({ ...BLANK, id: crypto.randomUUID() })}
        >
          {t('partners.add')}
        </button>
      </div>
      {edited && <PartnerForm key={edited.id} initial={edited} onSaved={finish} onCancel={() => finish()} />}
      {leaving && (
        <Confirmation
          title={t('partners.removal.title', { name: leaving.name })}
          action={t('partners.removal.action')}
          onConfirm={() => void remove(leaving)}
          onCancel={() => setLeaving(undefined)}
        >
          {t('partners.removal.text')}
        </Confirmation>
      )}
    </>
  );
}
