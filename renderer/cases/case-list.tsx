import { FingerprintPattern } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../core/cases/case.ts';
import type { Problem, Result } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { closeCase, caseSettled, isOpen } from '../open-case/store.ts';
import { usePassportStartsEnrolment } from '../passport/new-enrolment.ts';
import { Confirmation } from '../ui/confirmation.tsx';
import { Loading } from '../ui/loading.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { applicantName } from './applicant-name.ts';
import { CaseTable } from './case-table.tsx';
import { NewEnrolmentButton } from './new-enrolment-button.tsx';
import { listCases, type Listing } from './store.ts';

const PAGE_SIZE = 50;

export function CaseList(): ReactElement {
  const { t } = useTranslation();
  const [query, setQuery] = useState({ limit: PAGE_SIZE });
  const [listing, setListing] = useState<Result<Listing>>();
  const [doomed, setDoomed] = useState<Case>();
  const [refusal, setRefusal] = useState<Problem>();

  usePassportStartsEnrolment();

  useEffect(() => {
    void caseSettled()
      .then(() => listCases(query.limit))
      .then(setListing);
  }, [query]);

  async function discard({ id }: Case): Promise<void> {
    const discarded = await host.discardDraft({ caseId: id });
    // Changes still waiting to be saved would bring the draft back.
    if (discarded.ok && isOpen(id)) await closeCase();
    setRefusal(discarded.ok ? undefined : discarded.error);
    setDoomed(undefined);
    setQuery({ ...query });
  }

  return (
    <Page title={t('app.pages.cases')} aside={<NewEnrolmentButton primary />}>
      <ProblemNotice problem={listing?.ok === false ? listing.error : refusal} />
      {!listing && <Loading />}
      {listing?.ok && (
        <Cases
          listing={listing.value}
          onDiscard={setDoomed}
          onMore={() => setQuery({ limit: query.limit + PAGE_SIZE })}
        />
      )}
      {doomed && (
        <Confirmation
          title={t('cases.discard-title')}
          action={t('cases.discard-confirm')}
          onConfirm={() => void discard(doomed)}
          onCancel={() => setDoomed(undefined)}
        >
          <p>
            <strong>{applicantName(doomed.draft) || t('cases.unnamed')}</strong>
          </p>
          <p>{t('cases.discard-warning')}</p>
        </Confirmation>
      )}
    </Page>
  );
}

interface Props {
  listing: Listing;
  onDiscard: (record: Case) => void;
  onMore: () => void;
}

function Cases({ listing: { cases, total, restored, damaged }, onDiscard, onMore }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {restored > 0 && <Notice tone="info">{t('cases.restored', { count: restored })}</Notice>}
      {damaged > 0 && <Notice tone="error">{t('cases.damaged', { count: damaged })}</Notice>}
      {total === 0 ? (
        <div className="card invitation">
          <FingerprintPattern className="large-icon" />
          <h2>{t('cases.none')}</h2>
          <p>{t('cases.none-help')}</p>
        </div>
      ) : (
        <CaseTable cases={cases} onDiscard={onDiscard} />
      )}
      {cases.length < total && (
        <button className="button" onClick={onMore}>
          {t('cases.more', { shown: cases.length, total })}
        </button>
      )}
    </>
  );
}
