import { useEffect, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { fullName, identityIn } from '../../../../core/cases/identity.ts';
import { dashedDate, localDate, parseDate } from '../../../../core/dates.ts';
import {
  accept,
  hasPrints,
  isSomeoneElse,
  propose,
  type Proposal,
} from '../../../../core/passport/proposal.ts';
import { readZone } from '../../../../core/passport/zone.ts';
import { useNow } from '../../../shared/clock.ts';
import { controlId } from '../../../shared/fields/field-input.tsx';
import { edit } from '../../../shared/open-case/editing.ts';
import { isOpen, openCase, update, useOpenCase } from '../../../shared/open-case/store.ts';
import { editionsInForce } from '../../../shared/tables.ts';
import { CancelButton } from '../../../shared/ui/cancel-button.tsx';
import { focusControl } from '../../../shared/ui/error-summary.tsx';
import { Notice } from '../../../shared/ui/notice.tsx';
import { useModal } from '../../../shared/ui/use-modal.ts';
import { startEnrolment } from './new-enrolment.ts';
import { ProposalView } from './proposal-view.tsx';
import { ZoneInput } from './zone-input.tsx';

interface Props {
  text: string;
  onText: (text: string) => void;
  onClose: () => void;
}

/** As the form asks for them, and as they are easiest to check. */
function withDashedDates(proposal: Proposal): Proposal {
  const entries = proposal.entries.map((entry) => {
    const date = entry.rule.items[0]?.kind === 'date' && parseDate(entry.items[0] ?? '');
    return date ? { ...entry, items: [dashedDate(date)] } : entry;
  });
  return { ...proposal, entries };
}

/** Asks for a zone until it has one that reads, then shows what it would fill in. */
export function PassportDialog({ text, onText, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const { dialog, titleId, close } = useModal();
  const draft = useOpenCase((open) => open.draft);
  const today = localDate(useNow());
  const zone = readZone(text);
  const proposal = zone.ok ? propose(zone.value, draft.fields, today, editionsInForce()) : undefined;
  const isOtherPerson = proposal !== undefined && isSomeoneElse(proposal, draft);
  const name = fullName(identityIn(draft.fields));

  useEffect(() => {
    dialog.current?.querySelector<HTMLElement>(zone.ok ? '.primary' : 'textarea')?.focus();
  }, [dialog, zone.ok, isOtherPerson]);

  useEffect(() => {
    const { caseId } = openCase();
    update({ isPassportShown: true, freshImageId: undefined });
    return () => {
      if (isOpen(caseId)) update({ isPassportShown: false });
    };
  }, []);

  function fill(accepted: Proposal): void {
    edit(accept(withDashedDates(accepted)));
    close();
    const unanswered = accepted.entries.find(({ items }) => items[0] === '');
    // From a field, Enter goes on to the next step.
    if (unanswered || !document.activeElement?.matches('input'))
      focusControl(controlId({ mnemonic: unanswered?.rule.mnemonic ?? 'NAME' }));
  }

  return (
    <dialog ref={dialog} className="passport" aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>
        {t(isOtherPerson ? 'passport.other.title' : proposal ? 'passport.confirm' : 'passport.open')}
      </h2>
      {proposal ? (
        <>
          {isOtherPerson && (
            <Notice tone="warning">
              {t(hasPrints(draft) ? 'passport.other.prints' : 'passport.other.details', { name })}
            </Notice>
          )}
          <ProposalView proposal={proposal} />
          <div className="actions">
            <CancelButton onClick={close} />
            <button
              type="button"
              className={isOtherPerson ? 'button' : 'button primary'}
              onClick={() => fill(proposal)}
            >
              {t(isOtherPerson ? 'passport.other.replace' : 'passport.accept')}
            </button>
            {isOtherPerson && (
              <button type="button" className="button primary" onClick={() => startEnrolment(text)}>
                {t('passport.other.new')}
              </button>
            )}
          </div>
        </>
      ) : (
        <ZoneInput
          text={text}
          problem={zone.ok || text === '' ? undefined : zone.error}
          onRead={onText}
          onCancel={close}
        />
      )}
    </dialog>
  );
}
