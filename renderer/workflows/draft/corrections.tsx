import { CircleAlert, CircleCheck } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentReplies, isRejection } from '../../../core/cases/dialogue/dialogue.ts';
import { overrule, rejectedTcns, type Correction } from '../../../core/cases/review/corrections.ts';
import { followTarget } from '../../cases/rejections/follow-target.ts';
import { ErrorText, ReplyErrors, TargetLink } from '../../cases/rejections/reply-errors.tsx';
import { wordingFor } from '../../cases/summary/recipient.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useOpenCase } from '../../shared/open-case/store.ts';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { Badge, Notice, type Tone } from '../../shared/ui/notice.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { emptyFault, useRequest } from '../../shared/ui/use-request.ts';
import { OPEN_ERROR_ID } from './focus-finding.ts';

const TONES: Readonly<Record<Correction['state'], Tone>> = {
  open: 'error',
  changed: 'success',
  overruled: 'warning',
};
const REASON_ID = 'overruling-reason';

/** Keeps a rejection's errors in sight while the reopened draft is corrected. */
export function Corrections({ corrections }: { corrections: readonly Correction[] }): ReactNode {
  const { t } = useTranslation();
  const record = useOpenCase((open) => open.saved);
  const lastTcn = record && rejectedTcns(record).at(-1);
  if (!record || lastTcn === undefined) return null;
  const title = t('case.to-correct', wordingFor(record.draft));
  // An earlier packet's error is shown only if the draft has gone back to the value that caused it.
  const shown = corrections.filter(({ tcn, state }) => tcn === lastTcn || state !== 'changed');
  if (!record.draft.request) return <RcmpErrors title={title} shown={shown} />;
  return (
    currentReplies(record).some(isRejection) && (
      <Banner title={title} isOpen>
        <ReplyErrors record={record} onFollow={followTarget} />
      </Banner>
    )
  );
}

function Banner({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <section className={isOpen ? 'corrections' : 'corrections settled'} aria-label={title}>
      <strong>
        {isOpen ? <CircleAlert /> : <CircleCheck />} {title}
      </strong>
      {children}
    </section>
  );
}

function RcmpErrors({ title, shown }: { title: string; shown: Correction[] }): ReactElement {
  const { t } = useTranslation();
  const [asked, setAsked] = useState<Correction>();
  const firstOpen = shown.find(({ state }) => state === 'open');
  return (
    <>
      <Banner title={title} isOpen={firstOpen !== undefined}>
        <ul className="reply-errors">
          {shown.map((each) => (
            <li key={each.key} id={each === firstOpen ? OPEN_ERROR_ID : undefined} tabIndex={-1}>
              <Badge tone={TONES[each.state]}>{t(`correction.states.${each.state}`)}</Badge>{' '}
              <ErrorText error={each} /> <TargetLink target={each.target} onFollow={followTarget} />{' '}
              {each.state !== 'changed' && (
                <button type="button" className="link" onClick={() => setAsked(each)}>
                  {t(each.state === 'open' ? 'correction.give-reason' : 'correction.edit-reason')}
                </button>
              )}
            </li>
          ))}
        </ul>
      </Banner>
      {asked && <ReasonDialog correction={asked} onClose={() => setAsked(undefined)} />}
    </>
  );
}

function ReasonDialog({
  correction,
  onClose,
}: {
  correction: Correction;
  onClose: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const [reason, setReason] = useState(useOpenCase(({ draft }) => draft.overruled?.[correction.key] ?? ''));
  const request = useRequest({ [REASON_ID]: emptyFault(reason.trim()) });

  return (
    <FormDialog
      title={t('correction.question')}
      action={t('correction.confirm')}
      request={request}
      onSubmit={() => edit(overrule(correction.key, reason))}
      onClose={onClose}
    >
      <div className="stack">
        <p>
          <ErrorText error={correction} />
        </p>
        <Notice tone="warning">{t('correction.warning')}</Notice>
        <TextInput
          {...request.control(REASON_ID)}
          label={t('correction.reason')}
          value={reason}
          onChange={setReason}
        />
      </div>
    </FormDialog>
  );
}
