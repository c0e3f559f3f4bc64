import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { OwnAgencyChange, PartnerList } from '../../core/contract/partners.ts';
import { checkAgency } from '../../core/partners/checks.ts';
import type { OwnAgency } from '../../core/partners/partner.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { PemInput } from '../transport/pem-input.tsx';
import { Form } from '../ui/form.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { AgencyInputs, isSound } from './agency-inputs.tsx';
import { CertificateFacts } from './certificate-facts.tsx';

interface Props {
  own: OwnAgency;
  onSaved: (list: PartnerList) => void;
}

export function OwnAgencyForm({ own, onSaved }: Props): ReactElement {
  const { t } = useTranslation();
  const [draft, setDraft] = useState<OwnAgencyChange>({ country: own.country, agency: own.agency });
  const [insist, setInsist] = useState(false);
  const [outcome, setOutcome] = useState<'saved' | Problem>();
  const has = (name: 'certificate' | 'privateKey'): boolean => Boolean(draft[name] ?? own.certificate);

  function change(part: Partial<OwnAgencyChange>): void {
    setDraft((current) => ({ ...current, ...part }));
    setOutcome(undefined);
  }

  async function save(): Promise<void> {
    setInsist(true);
    if (!isSound('own', checkAgency(draft))) return;
    const answer = await host.saveOwnAgency(draft);
    setOutcome(answer.ok ? 'saved' : answer.error);
    if (!answer.ok) return;
    setDraft({ country: draft.country, agency: draft.agency });
    onSaved(answer.value);
  }

  return (
    <section className="card" aria-labelledby="own">
      <h2 id="own">{t('partners.own')}</h2>
      <Form className="stack" onSubmit={save}>
        <div className="columns">
          <div>
            <AgencyInputs
              form="own"
              names={['country', 'agency']}
              of={draft}
              faults={insist ? checkAgency(draft) : {}}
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
        <div className="actions">
          <button className="button primary">{t('settings.save')}</button>
        </div>
        {outcome === 'saved' ? (
          <Notice tone="success">{t('settings.saved')}</Notice>
        ) : (
          <ProblemNotice problem={outcome} />
        )}
      </Form>
    </section>
  );
}
