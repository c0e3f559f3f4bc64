import { Plus } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PartnerList } from '../../../core/contract/partners.ts';
import type { Partner } from '../../../core/station/partners/partner.ts';
import { host } from '../../shared/host/host.ts';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { ModeNote } from '../mode-note.tsx';
import { OwnAgencyForm } from './own-agency-form.tsx';
import { PartnerForm } from './partner-form.tsx';
import { PartnerTable } from './partner-table.tsx';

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

export function PartnersPage(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(host.listPartners);
  const [edited, setEdited] = useState<Partner>();
  const [leaving, setLeaving] = useState<Partner>();
  const removal = useRequest();
  const addButton = useRef<HTMLButtonElement>(null);

  function finish(list?: PartnerList): void {
    if (list) data.replace(list);
    setEdited(undefined);
    addButton.current?.focus();
  }

  function remove({ id }: Partner): void {
    setLeaving(undefined);
    void removal.send(() => ifOk(host.removePartner({ partnerId: id }), finish));
  }

  const add = (
    <button
      ref={addButton}
      className="button primary"
      onClick={() => setEdited({ ...BLANK, id: crypto.randomUUID() })}
    >
      <Plus /> {t('partners.add')}
    </button>
  );
  return (
    <Page title={t('partners.title')} aside={data.result?.ok && add}>
      <ModeNote />
      <ProblemNotice problem={removal.refusal} />
      <WhenLoaded data={data}>
        {({ own, partners }) => (
          <>
            <Notice tone="info">{t(partners.length > 0 ? 'partners.lead' : 'partners.none')}</Notice>
            {partners.length > 0 && (
              <PartnerTable partners={partners} onEdit={setEdited} onRemove={setLeaving} />
            )}
            {edited && (
              <PartnerForm key={edited.id} initial={edited} onSaved={finish} onCancel={() => finish()} />
            )}
            <OwnAgencyForm own={own} onSaved={data.replace} />
          </>
        )}
      </WhenLoaded>
      {leaving && (
        <Confirmation
          title={t('partners.removal.title', { name: leaving.name })}
          action={t('partners.removal.action')}
          onConfirm={() => remove(leaving)}
          onCancel={() => setLeaving(undefined)}
        >
          <p>{t('partners.removal.text')}</p>
        </Confirmation>
      )}
    </Page>
  );
}
