import type { ReactElement } from 'react';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { Refusal } from '../../../renderer/shared/ui/form-ending.tsx';
import { Notice, ProblemWords } from '../../../renderer/shared/ui/notice.tsx';
import { PAGE_TITLE_ID } from '../../../renderer/shared/ui/page.tsx';
import { RowButton } from '../../../renderer/shared/ui/table.tsx';
import { ifOk, useRequest } from '../../../renderer/shared/ui/use-request.ts';
import type { OpenFault } from '../../audit/alarms.ts';
import { call } from '../shared/call.ts';
import { useUser } from '../shared/user.ts';

interface Props {
  fault: OpenFault;
  onAcknowledged: () => void;
}

export function FaultNotice({ fault: { id, at, problem }, onAcknowledged }: Props): ReactElement {
  const { t, language } = useWording();
  const request = useRequest();
  const acknowledge = (): Promise<void> =>
    request.send(() =>
      ifOk(call('acknowledgeAuditFault', { id }), () => {
        document.getElementById(PAGE_TITLE_ID)?.focus();
        onAcknowledged();
      }),
    );
  return (
    <Notice tone="error">
      <p>
        <ProblemWords problem={problem} />
      </p>
      <p>
        {t('audit-console.noticed', { when: spelledInstant(at, language) })}{' '}
        {useUser().rights.includes('administer') && (
          <RowButton
            label={t('audit-console.acknowledge')}
            subject={String(problem.params?.station)}
            onClick={() => void acknowledge()}
          />
        )}
      </p>
      <Refusal request={request} />
    </Notice>
  );
}
