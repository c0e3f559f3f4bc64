import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PartnerList } from '../../core/contract/partners.ts';
import { checkPartner } from '../../core/partners/checks.ts';
import { SUITES, type Partner, type PartnerDetails } from '../../core/partners/partner.ts';
import { PARTNER_PROFILE_IDS } from '../../core/profiles/partner.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { PemInput } from '../transport/pem-input.tsx';
import { Checkbox, Radios } from '../ui/choices.tsx';
import { Form } from '../ui/form.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { AgencyInputs, isSound } from './agency-inputs.tsx';
import { CertificateFacts } from './certificate-facts.tsx';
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
  const [insist, setInsist] = useState(false);
  const [refusal, setRefusal] = useState<Problem>();
  const hasCertificate = Boolean(certificate ?? held);
  const faults = insist ? checkPartner(partner, hasCertificate) : {};
  const change = (part: Partial<PartnerDetails>): void => setPartner({ ...partner, ...part });

  useEffect(() => document.getElementById('partner-name')?.focus(), []);

  async function save(): Promise<void> {
    setInsist(true);
    setRefusal(undefined);
    if (!isSound('partner', checkPartner(partner, hasCertificate))) return;
    const answer = await host.savePartner({ partner, certificate });
    if (answer.ok) onSaved(answer.value);
    else setRefusal(answer.error);
  }

  return (
    <section className="card" aria-labelledby="partner">
      <h2 id="partner">{initial.name || t('partners.new')}</h2>
      <Form className="stack" onSubmit={save}>
        <div className="columns">
          <div>
            <AgencyInputs
              form="partner"
              names={['name', 'country', 'agency', 'address']}
              of={partner}
              faults={faults}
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
            {!hasCertificate && partner.profile === 'interpol' && (
              <Checkbox
                label={t('partners.labels.plain')}
                checked={partner.allowsPlainMail}
                onChange={(allowsPlainMail) => change({ allowsPlainMail })}
              />
            )}
            <ProblemNotice problem={faults.certificate} />
          </div>
        </div>
        {partner.profile === 'pruem' && (
          <QuotaInputs quotas={partner.quotas} onChange={(quotas) => change({ quotas })} />
        )}
        <ProblemNotice problem={refusal} />
        <div className="actions">
          <button className="button primary">{t('partners.save')}</button>
          <button type="button" className="button" onClick={onCancel}>
            {t('app.cancel')}
          </button>
        </div>
      </Form>
    </section>
  );
}
