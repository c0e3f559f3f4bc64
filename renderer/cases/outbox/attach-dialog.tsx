import { useCallback, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { eventsOf, type Case } from '../../../core/cases/case.ts';
import { currentFields, fileNumberOf } from '../../../core/cases/dialogue/replies.ts';
import { fullName, identityIn } from '../../../core/cases/identity.ts';
import type { TrayItem } from '../../../core/contract/dialogue.ts';
import { problem } from '../../../core/result.ts';
import { spelledDate } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { goTo } from '../../shared/route.ts';
import { Facts } from '../../shared/ui/facts.tsx';
import { Fold } from '../../shared/ui/fold.tsx';
import { FormDialog } from '../../shared/ui/form-dialog.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { useAsync } from '../../shared/ui/use-async.ts';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { findCases } from '../../shared/worklist/store.ts';

const TCN_ID = 'attach-tcn';
const WHOLE_TCN = /^(\d{13}|\d{10}[A-Z])$/;

interface Props {
  item: TrayItem;
  onClose: () => void;
  /** The reply itself. */
  children: ReactNode;
}

async function senderOf(tcn: string): Promise<Case | undefined> {
  if (!WHOLE_TCN.test(tcn)) return undefined;
  const read = await host.readCases({ ids: (await findCases(tcn)).map(({ id }) => id) });
  const found = read.ok ? read.value.cases : [];
  return found.find((record) => eventsOf(record, 'packet-built').some((packet) => packet.tcn === tcn));
}

/** A supervisor sees whose case it is before overruling the reason that kept a reply in the tray. */
export function AttachDialog({ item, onClose, children }: Props): ReactElement {
  const { t } = useTranslation();
  const [typed, setTyped] = useState(String(item.problem.params?.tcr ?? ''));
  const tcn = typed.replaceAll(/[\s-]/g, '').toUpperCase();
  const sender = useAsync(useCallback(() => senderOf(tcn), [tcn]));
  const request = useRequest({ [TCN_ID]: sender ? undefined : problem('outbox.attach.no-case') });

  return (
    <FormDialog
      wide
      title={t('outbox.attach.title')}
      action={t('outbox.attach.confirm')}
      request={request}
      onSubmit={() =>
        ifOk(host.attachTrayItem({ id: item.id, caseId: sender!.id, tcn }), ({ id }) =>
          goTo({ page: 'case', caseId: id, step: 'review' }),
        )
      }
      onClose={onClose}
    >
      <div className="stack">
        <ProblemNotice problem={item.problem} tone="warning" />
        <TextInput
          {...request.control(TCN_ID)}
          label={t('outbox.attach.tcn')}
          value={typed}
          onChange={setTyped}
        />
        {sender && <Sender record={sender} tcn={tcn} />}
        <Fold summary={t('outbox.attach.reply')}>{children}</Fold>
        <Notice tone="warning">{t('outbox.attach.warning')}</Notice>
      </div>
    </FormDialog>
  );
}

function Sender({ record, tcn }: { record: Case; tcn: string }): ReactElement {
  const { t, language } = useWording();
  const identity = identityIn({ ...record.draft.about?.fields, ...currentFields(record) });
  return (
    <section className="stack">
      <h3>{t('outbox.attach.case')}</h3>
      <Facts
        facts={[
          [t('outbox.attach.type'), t(`cases.types.${record.draft.type}`)],
          [t('outbox.attach.name'), fullName(identity)],
          [t('rcmp.fields.DOB'), spelledDate(identity.birth, language)],
          [t('rcmp.fields.IID'), fileNumberOf(record)],
          [t('review.dcn'), eventsOf(record, 'packet-built').find((packet) => packet.tcn === tcn)?.dcn],
        ]}
      />
    </section>
  );
}
