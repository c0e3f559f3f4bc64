import { Download } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Case } from '../../../core/cases/case.ts';
import { searchResultOf } from '../../../core/cases/dialogue/search-result.ts';
import type { EventOf } from '../../../core/cases/events.ts';
import { isRequest, transactionOf } from '../../../core/cases/request.ts';
import type { Problem } from '../../../core/result.ts';
import { ScoredFlats } from '../../prints/picture/scored-flats.tsx';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { askWhereToSave } from '../../shared/ui/download.ts';
import { Badge, ProblemNotice } from '../../shared/ui/notice.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { StoredContents } from '../packets/contents.tsx';
import { PrintButton } from '../printing/print-button.tsx';
import { SentImages } from '../requests/sent-images.tsx';
import { profileOf, typeName } from '../summary/recipient.ts';
import { replyMarks, Timeline } from './timeline.tsx';

/** The open case's packets, replies, timeline and prints. */
export function History({ record }: { record: Case }): ReactElement {
  const { draft } = record;
  return (
    <>
      <div className="case-history">
        <div className="stack">
          <Exchanges record={record} />
        </div>
        <Timeline record={record} />
      </div>
      {isRequest(draft) ? <SentImages draft={draft} /> : <ScoredFlats />}
    </>
  );
}

/** Every packet and reply, the latest first. */
function Exchanges({ record }: { record: Case }): ReactNode {
  return record.events.toReversed().map((event) => {
    if (event.kind === 'reply') return <Reply key={event.replyId} record={record} reply={event} />;
    return event.kind === 'packet-built' && <Packet key={event.tcn} record={record} packet={event} />;
  });
}

function Reply({ record, reply }: { record: Case; reply: EventOf<'reply'> }): ReactElement {
  const { t } = useTranslation();
  const { replyId, summary, at, tcn } = reply;
  return (
    <Exchange
      title={typeName(t, profileOf(record.draft), summary.type)}
      at={at}
      tcn={tcn}
      actions={<PrintButton caseId={record.id} replyId={replyId} />}
    >
      {replyMarks(record, reply).map((mark) => (
        <p key={mark}>
          <Badge tone="info">{t(mark)}</Badge>
        </p>
      ))}
      <StoredContents
        caseId={record.id}
        replyId={replyId}
        isExplained={searchResultOf(record, editionsInForce())?.replies.includes(reply)}
      />
    </Exchange>
  );
}

function Packet({
  record,
  packet: { tcn, at },
}: {
  record: Case;
  packet: EventOf<'packet-built'>;
}): ReactElement {
  const { t } = useTranslation();
  const { send, refusal } = useRequest();
  const caseId = record.id;

  async function saveCopy(): Promise<Problem | undefined> {
    const save = await askWhereToSave(`${tcn}.nist`);
    return save && ifOk(host.copyPacket({ caseId, tcn }), save);
  }

  const actions = (
    <>
      <button className="button" title={t('case.copy-note')} onClick={() => void send(saveCopy)}>
        <Download /> {t('case.save-copy')}
      </button>
      <PrintButton caseId={caseId} tcn={tcn} />
    </>
  );
  return (
    <Exchange
      title={typeName(t, profileOf(record.draft), transactionOf(record.draft))}
      at={at}
      tcn={tcn}
      actions={actions}
    >
      <ProblemNotice problem={refusal} />
      <StoredContents caseId={caseId} tcn={tcn} />
    </Exchange>
  );
}

interface Props {
  title: string;
  at: string;
  tcn: string;
  actions: ReactNode;
  children: ReactNode;
}

function Exchange({ title, at, tcn, actions, children }: Props): ReactElement {
  const { t, language } = useWording();
  return (
    <article className="card stack">
      <div className="page-heading">
        <div>
          <h2>{title}</h2>
          <p className="lead">
            {spelledInstant(at, language)} · {t('case.packet', { tcn })}
          </p>
        </div>
        <div className="actions">{actions}</div>
      </div>
      {children}
    </article>
  );
}
