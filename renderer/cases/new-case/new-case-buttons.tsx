import { FilePenLine, FileX, FingerprintPattern, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { blankDraft, startCase } from '../../shared/open-case/opening.ts';
import { useMaySend } from '../../shared/station/store.ts';
import { useMayRequest } from '../requests/partners.ts';
import { NewRequestButton } from './new-request-button.tsx';

/** What this operator is most likely here to begin. */
function useMainWork(): 'enrolment' | 'verification' | 'request' | 'nothing' {
  const mayEnrol = useMaySend('IMM');
  const mayVerify = useMaySend('VER');
  const mayRequest = useMayRequest();
  if (mayEnrol) return 'enrolment';
  if (mayVerify) return 'verification';
  return mayRequest ? 'request' : 'nothing';
}

export function NewCaseButtons(): ReactElement {
  const { t } = useTranslation();
  const mainWork = useMainWork();
  const mayAmend = useMaySend('IMA');
  const mayPurge = useMaySend('IMP');
  return (
    <div className="actions">
      {mayAmend && (
        <button className="button quiet-action" onClick={() => startCase(blankDraft('IMA'))}>
          <FilePenLine /> {t('cases.amend')}
        </button>
      )}
      {mayPurge && (
        <button className="button quiet-action" onClick={() => startCase(blankDraft('IMP'))}>
          <FileX /> {t('cases.purge')}
        </button>
      )}
      <NewRequestButton className={mainWork === 'request' ? 'button primary' : 'button quiet-action'} />
      {mainWork === 'verification' && (
        <button className="button primary" onClick={() => startCase(blankDraft('VER'))}>
          <Plus /> {t('cases.new-verification')}
        </button>
      )}
      <NewEnrolmentButton primary />
    </div>
  );
}

export function NoCases(): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="card invitation">
      <FingerprintPattern className="large-icon" />
      <h2>{t('cases.none')}</h2>
      <p>{t('cases.none-help', { context: useMainWork() })}</p>
    </div>
  );
}

export function NewEnrolmentButton({ primary }: { primary?: boolean }): ReactNode {
  const { t } = useTranslation();
  if (!useMaySend('IMM')) return null;
  return (
    <button className={primary ? 'button primary' : 'button'} onClick={() => startCase(blankDraft('IMM'))}>
      <Plus /> {t('cases.new')}
    </button>
  );
}
