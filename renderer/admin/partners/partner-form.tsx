import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PartnerList } from '../../../core/contract/partners.ts';
import { PARTNER_PROFILES } from '../../../core/profiles/index.ts';
import { PARTNER_PROFILE_IDS } from '../../../core/profiles/partner.ts';
import { checkPartner } from '../../../core/station/partners/checks.ts';
import { SUITES, type Partner, type PartnerDetails } from '../../../core/station/partners/partner.ts';
import { host } from '../../shared/host/host.ts';
import { PemInput } from '../../shared/transport/pem-input.tsx';
import { Checkbox, Radios } from '../../shared/ui/choices.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { CertificateFacts } from './certificate-facts.tsx';
import { DetailInputs, faultsIn } from './detail-inputs.tsx';
import { QuotaInputs } from './quota-inputs.tsx';

interface Props {
  initial: Partner;
  onSaved: (list: PartnerList) => void;
  onCancel: () => void;
}

export function PartnerForm({ initial, onSaved, onCancel }: Props): ReactElement {
  const { t } = useTranslation();
  const { certificate: held, ...details } = initial;
  const [partner, setPartner] = useState<PartnerDetails>(details);
  const [certificate, setCertificate] = useState<string>();
  const hasCertificate = Boolean(certificate ?? held);
  const request = useRequest(faultsIn('partner', checkPartner(partner, hasCertificate)), {
    'partners.faults.address-taken': 'partner-address',
  });
  const change = (part: Partial<PartnerDetails>): void => setPartner({ ...partner, ...part });

  useEffect(() => document.getElementById('partner-name')?.focus(), []);

  return (
    <FormCard
      title={initial.name || t('partners.new')}
      action={t('partners.save')}
      request={request}
      onSubmit={() => ifOk(host.savePartner({ partner, certificate }), onSaved)}
      onCancel={onCancel}
    >
      <div className="columns">
        <div>
          <DetailInputs
            form="partner"
            names={['name', 'country', 'agency', 'address']}
            of={partner}
            request={request}
            onChange={change}
          />
        </div>
        <div className="stack">
          <Radios
            id="profile"
            label={t('partners.labels.profile')}
            choices={PARTNER_PROFILE_IDS.map((value) => ({
              value,
              label: t(`partners.profiles.${value}`),
            }))}
            value={partner.profile}
            onChange={(profile) =>
              change({ profile, quotas: profile === initial.profile ? initial.quotas : {} })
            }
          />
          <PemInput
            words="partners"
            name="certificate"
            {...request.control('partner-certificate')}
            isPresent={hasCertificate}
            onChange={setCertificate}
          />
          {held && certificate === undefined && <CertificateFacts certificate={held} />}
          {hasCertificate && (
            <Radios
              id="suite"
              stacked
              label={t('partners.labels.suite')}
              note={t('partners.notes.suite')}
              choices={SUITES.map((value) => ({ value, label: t(`partners.suites.${value}`) }))}
              value={partner.suite}
              onChange={(suite) => change({ suite })}
            />
          )}
          {!hasCertificate && PARTNER_PROFILES[partner.profile].allowsPlainMail && (
            <Checkbox
              label={t('partners.labels.plain')}
              checked={partner.allowsPlainMail}
              onChange={(allowsPlainMail) => change({ allowsPlainMail })}
            />
          )}
        </div>
      </div>
      {PARTNER_PROFILES[partner.profile].hasQuotas && (
        <QuotaInputs partner={partner} onChange={(quotas) => change({ quotas })} />
      )}
    </FormCard>
  );
}
