import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { OwnAgencyChange, PartnerList } from '../../../core/contract/partners.ts';
import { checkAgency } from '../../../core/station/partners/checks.ts';
import type { OwnAgency } from '../../../core/station/partners/partner.ts';
import { host } from '../../shared/host/host.ts';
import { PemInput } from '../../shared/transport/pem-input.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { CertificateFacts } from './certificate-facts.tsx';
import { DetailInputs, faultsIn } from './detail-inputs.tsx';

interface Props {
  own: OwnAgency;
  onSaved: (list: PartnerList) => void;
}

export function OwnAgencyForm({ own, onSaved }: Props): ReactElement {
  const { t } = useTranslation();
  const [draft, setDraft] = useState<OwnAgencyChange>({ country: own.country, agency: own.agency });
  const request = useRequest(faultsIn('own', checkAgency(draft)));
  const has = (name: 'certificate' | 'privateKey'): boolean => Boolean(draft[name] ?? own.certificate);

  function change(part: Partial<OwnAgencyChange>): void {
    setDraft((current) => ({ ...current, ...part }));
    request.forget();
  }

  function keep(list: PartnerList): void {
    setDraft({ country: draft.country, agency: draft.agency });
    onSaved(list);
  }

  return (
    <FormCard
      title={t('partners.own')}
      action={t('settings.save')}
      success={t('settings.saved')}
      request={request}
      onSubmit={() => ifOk(host.saveOwnAgency(draft), keep)}
    >
      <div className="columns">
        <div>
          <DetailInputs
            form="own"
            names={['country', 'agency']}
            of={draft}
            request={request}
            onChange={change}
          />
        </div>
        <div className="stack">
          <PemInput
            words="partners"
            name="certificate"
            isPresent={has('certificate')}
            onChange={(certificate) => change({ certificate })}
          />
          {own.certificate && draft.certificate === undefined && (
            <CertificateFacts certificate={own.certificate} />
          )}
          {has('certificate') && (
            <PemInput
              name="privateKey"
              isPresent={has('privateKey')}
              onChange={(privateKey) => change({ privateKey })}
            />
          )}
        </div>
      </div>
    </FormCard>
  );
}
