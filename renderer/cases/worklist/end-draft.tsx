import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import type { CaseSummary } from '../../../core/worklist/summary.ts';
import { host } from '../../shared/host/host.ts';
import { closeCase } from '../../shared/open-case/opening.ts';
import { isOpen } from '../../shared/open-case/store.ts';
import { whenCaseIdle } from '../../shared/open-case/tasks.ts';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { forgetCase, rememberCase } from '../../shared/worklist/store.ts';
import { caseName } from '../summary/case-facts.ts';

/** A draft whose earlier packet may have left is a record, so it is closed and kept. */
export function endingOf({ isDiscardable }: CaseSummary): 'discard' | 'abandon' {
  return isDiscardable ? 'discard' : 'abandon';
}

async function end({ id: caseId, isDiscardable }: CaseSummary): Promise<Problem | undefined> {
  await whenCaseIdle();
  const ended = await (isDiscardable ? host.discardDraft({ caseId }) : host.abandonCase({ caseId }));
  if (!ended.ok) return ended.error;
  // Changes still waiting to be saved would bring the draft back.
  if (isOpen(caseId)) await closeCase();
  await (ended.value ? rememberCase(ended.value) : forgetCase(caseId));
  return undefined;
}

interface Props {
  draft: CaseSummary;
  onClose: (refusal?: Problem) => void;
}

export function EndDraft({ draft, onClose }: Props): ReactElement {
  const { t } = useTranslation();
  const ending = endingOf(draft);
  return (
    <Confirmation
      title={t(`cases.${ending}-title`)}
      action={t(`cases.${ending}-confirm`)}
      onConfirm={() => void end(draft).then(onClose)}
      onCancel={() => onClose()}
    >
      <p>
        <strong>{caseName(t, draft)}</strong>
      </p>
      <p>{t(`cases.${ending}-warning`)}</p>
    </Confirmation>
  );
}
