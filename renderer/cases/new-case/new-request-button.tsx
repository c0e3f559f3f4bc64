import { Globe } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { newRequest, type RequestPartner } from '../../../core/cases/request.ts';
import { startCase } from '../../shared/open-case/opening.ts';
import { CancelButton } from '../../shared/ui/cancel-button.tsx';
import { Form } from '../../shared/ui/form.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { useModal } from '../../shared/ui/use-modal.ts';
import { Destination } from '../requests/destination.tsx';
import { useMayRequest, usePartners } from '../requests/partners.ts';

interface Props {
  /** The case whose details and prints the request may draw on. */
  enrolment?: Case;
}

export function NewRequestButton({
  enrolment,
  className = 'button',
}: Props & { className?: string }): ReactNode {
  const { t } = useTranslation();
  const [isOpen, setOpen] = useState(false);
  if (!useMayRequest()) return null;
  return (
    <>
      <button className={className} onClick={() => setOpen(true)}>
        <Globe /> {t('compose.new')}
      </button>
      {isOpen && <NewRequestDialog enrolment={enrolment} onClose={() => setOpen(false)} />}
    </>
  );
}

function NewRequestDialog({ enrolment, onClose }: Props & { onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const listed = usePartners();
  const [partner, setPartner] = useState<RequestPartner>();
  const [type, setType] = useState('');
  const [showErrors, setShowErrors] = useState(false);
  const { dialog, titleId, close } = useModal();
  const partners = listed?.ok ? listed.value : [];

  function choose(chosen: RequestPartner): void {
    if (chosen.profile !== partner?.profile) setType('');
    setPartner(chosen);
  }

  function begin(): void {
    if (partner && type) startCase(newRequest(partner, type, enrolment));
    else setShowErrors(true);
  }

  return (
    <dialog ref={dialog} className="request-dialog" aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{t('compose.new')}</h2>
      <p className="lead">{t(enrolment ? 'compose.from-case' : 'compose.from-files')}</p>
      {!listed && <Loading />}
      {listed?.ok === false && <ProblemNotice problem={listed.error} />}
      {listed?.ok && partners.length === 0 && <Notice tone="info">{t('compose.no-partners')}</Notice>}
      <Form onSubmit={begin}>
        {partners.length > 0 && (
          <Destination {...{ partners, partner, type, showErrors }} onPartner={choose} onType={setType} />
        )}
        <div className="actions">
          <CancelButton onClick={close} />
          {partners.length > 0 && <button className="button primary">{t('compose.begin')}</button>}
        </div>
      </Form>
    </dialog>
  );
}
