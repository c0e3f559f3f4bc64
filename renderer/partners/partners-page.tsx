import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PartnerList } from '../../core/contract/partners.ts';
import type { Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { useSession } from '../station/store.ts';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { OwnAgencyForm } from './own-agency-form.tsx';
import { PartnerTable } from './partner-table.tsx';

const read = (): Promise<Result<PartnerList>> => host.listPartners();

function StoredPartners(): ReactElement {
  const stored = useAnswer(read);
  const [changed, setChanged] = useState<PartnerList>();
  if (!stored) return <Loading />;
  if (!stored.ok) return <ProblemNotice problem={stored.error} />;
  const { own, partners } = changed ?? stored.value;
  return (
    <div className="stack">
      <PartnerTable partners={partners} onChanged={setChanged} />
      <OwnAgencyForm own={own} onSaved={setChanged} />
    </div>
  );
}

export function PartnersPage(): ReactElement {
  const { t } = useTranslation();
  const { mode } = useSession();
  return (
    <Page title={t('partners.title')}>
      {mode === 'training' ? <Notice tone="info">{t('partners.training')}</Notice> : <StoredPartners />}
    </Page>
  );
}
