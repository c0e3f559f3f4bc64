import { CircleCheck, Download } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { PacketBuilt } from '../../core/cases/case.ts';
import { readTransaction } from '../../core/nist/read.ts';
import type { Transaction } from '../../core/nist/transaction.ts';
import { ok, type Result } from '../../core/result.ts';
import { spelledInstant } from '../app/format.ts';
import { host } from '../app/host.ts';
import { useLanguage } from '../app/language.ts';
import { NewEnrolmentButton } from '../cases/new-enrolment-button.tsx';
import { useOpenCase } from '../open-case/store.ts';
import { download } from '../ui/download.ts';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { TransactionView } from './transaction-view.tsx';

async function fetchPacket(
  caseId: string,
  tcn: string,
): Promise<Result<{ bytes: Uint8Array; transaction: Transaction }>> {
  const bytes = await host.readPacket({ caseId, tcn });
  if (!bytes.ok) return bytes;
  const transaction = readTransaction(bytes.value);
  return transaction.ok ? ok({ bytes: bytes.value, transaction: transaction.value }) : transaction;
}

export function PacketPage({ packet: { tcn, dcn, at } }: { packet: PacketBuilt }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const caseId = useOpenCase((open) => open.caseId);
  const packet = useAnswer(useCallback(() => fetchPacket(caseId, tcn), [caseId, tcn]));
  if (!packet) return <Loading />;

  return (
    <Page title={t('review.built')}>
      <div className="confirmation">
        <CircleCheck className="large-icon" />
        <dl>
          {[
            [t('review.tcn'), tcn],
            [t('review.dcn'), dcn],
            [t('review.built-at'), spelledInstant(at, language)],
          ].map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <p>{t('review.what-next')}</p>
        <div className="actions">
          {packet.ok && (
            <button className="button primary" onClick={() => download(`${tcn}.nist`, packet.value.bytes)}>
              <Download /> {t('review.save')}
            </button>
          )}
          <NewEnrolmentButton />
        </div>
      </div>
      {packet.ok ? (
        <TransactionView transaction={packet.value.transaction} />
      ) : (
        <ProblemNotice problem={packet.error} />
      )}
    </Page>
  );
}
