import type { ReactElement } from 'react';
import type { CentralStatus } from '../../../core/contract/central.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useCentral } from '../../shared/station/store.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { Page } from '../../shared/ui/page.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { JoinForm } from './join-form.tsx';

export function CentralPage(): ReactElement {
  const { t } = useWording();
  const central = useCentral();
  return (
    <Page title={t('app.pages.central')}>
      {central ? <Link central={central} /> : <p className="lead">{t('central.alone')}</p>}
      <JoinForm key={String(!central)} purpose={central ? 'renew' : 'join'} />
    </Page>
  );
}

function Link({ central }: { central: CentralStatus }): ReactElement {
  const { t, language } = useWording();
  const request = useRequest();
  const { url, stationName, agency, offlineDays, lastContactAt, certificateExpiresAt, problems } = central;
  const when = (instant?: string): string =>
    instant ? spelledInstant(instant, language) : t('central.none');
  return (
    <FormCard
      title={t('central.link')}
      action={t('central.contact')}
      request={request}
      onSubmit={() => ifOk(host.contactCentral(), () => undefined)}
    >
      {problems.length === 0 && <Notice tone="success">{t('central.in-step')}</Notice>}
      {problems.map((problem) => (
        <ProblemNotice key={problem.code} problem={problem} />
      ))}
      <Facts
        facts={[
          [t('central.address'), url],
          [t('central.station'), stationName],
          [t('accounts.agency'), agency && [...new Set([agency.name, agency.identifier])].join(' · ')],
          [t('central.last-contact'), when(lastContactAt)],
          [t('central.certificate'), when(certificateExpiresAt)],
          [t('central.offline'), offlineDays ? t('central.days', { count: offlineDays }) : undefined],
        ]}
      />
    </FormCard>
  );
}
