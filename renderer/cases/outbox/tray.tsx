import { Download, Paperclip, Trash2 } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TrayItem } from '../../../core/contract/dialogue.ts';
import { readTransaction } from '../../../core/nist/read.ts';
import { detectProfile } from '../../../core/profiles/index.ts';
import { rcmpWith } from '../../../core/profiles/rcmp/profile.ts';
import type { Problem } from '../../../core/result.ts';
import { spelledInstant } from '../../shared/format.ts';
import { host } from '../../shared/host/host.ts';
import { useWording } from '../../shared/language.ts';
import { useSession } from '../../shared/station/store.ts';
import { editionsInForce } from '../../shared/tables.ts';
import { Confirmation } from '../../shared/ui/confirmation.tsx';
import { download } from '../../shared/ui/download.ts';
import { Fold } from '../../shared/ui/fold.tsx';
import { useHostData, WhenLoaded } from '../../shared/ui/host-data.tsx';
import { Loading } from '../../shared/ui/loading.tsx';
import { ProblemNotice } from '../../shared/ui/notice.tsx';
import { problemText } from '../../shared/ui/problem-text.ts';
import { useAsync } from '../../shared/ui/use-async.ts';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { Contents } from '../packets/contents.tsx';
import { AttachDialog } from './attach-dialog.tsx';
import { refreshOutbox } from './store.ts';

/** Enough to tell what a file is. */
const EXCERPT_BYTES = 2000;

export function Tray(): ReactElement {
  const { t } = useTranslation();
  const data = useHostData(host.listTray);
  return (
    <section className="card stack">
      <h2>{t('outbox.tray.title')}</h2>
      <WhenLoaded data={data}>
        {(items) => (
          <>
            <p className="lead">{t(items.length > 0 ? 'outbox.tray.help' : 'outbox.tray.empty')}</p>
            <ul className="tray stack">
              {items.map((item) => (
                <Item key={item.id} item={item} />
              ))}
            </ul>
          </>
        )}
      </WhenLoaded>
    </section>
  );
}

function Item({ item }: { item: TrayItem }): ReactElement {
  const { t, language } = useWording();
  const { id, at, problem } = item;
  const mayAttach = useSession().rights.includes('attach-replies') && !problem.code.startsWith('nist.');
  const [isAttaching, setAttaching] = useState(false);
  const [isAsking, setAsking] = useState(false);
  const { send, refusal } = useRequest();

  const save = (): Promise<Problem | undefined> =>
    ifOk(host.readTrayItem({ id }), (bytes) =>
      download(`${id}.${readTransaction(bytes).ok ? 'nist' : 'bin'}`, bytes),
    );

  function remove(): void {
    setAsking(false);
    void send(() => ifOk(host.removeTrayItem({ id }), refreshOutbox));
  }

  return (
    <li className="stack">
      <div className="page-heading">
        <div>
          <strong>{spelledInstant(at, language)}</strong>
          <p>{problemText(t, problem)}</p>
        </div>
        <div className="actions">
          {mayAttach && (
            <button className="button" onClick={() => setAttaching(true)}>
              <Paperclip /> {t('outbox.attach.open')}
            </button>
          )}
          <button className="button" onClick={() => void send(save)}>
            <Download /> {t('outbox.tray.save')}
          </button>
          <button className="button" onClick={() => setAsking(true)}>
            <Trash2 /> {t('outbox.tray.remove')}
          </button>
        </div>
      </div>
      <ProblemNotice problem={refusal} />
      <Fold summary={t('outbox.tray.view')}>
        <ItemContents id={id} />
      </Fold>
      {isAttaching && (
        <AttachDialog item={item} onClose={() => setAttaching(false)}>
          <ItemContents id={id} />
        </AttachDialog>
      )}
      {isAsking && (
        <Confirmation
          title={t('outbox.tray.remove-title')}
          action={t('outbox.tray.remove-confirm')}
          onConfirm={remove}
          onCancel={() => setAsking(false)}
        >
          <p>{t('outbox.tray.remove-warning')}</p>
        </Confirmation>
      )}
    </li>
  );
}

/** Its fields if it is a transaction, or else the text that it begins with. */
function ItemContents({ id }: { id: string }): ReactElement {
  const read = useAsync(useCallback(() => host.readTrayItem({ id }), [id]));
  if (!read) return <Loading />;
  if (!read.ok) return <ProblemNotice problem={read.error} />;
  const transaction = readTransaction(read.value);
  if (transaction.ok) {
    const profile = detectProfile(transaction.value, editionsInForce()) ?? rcmpWith(editionsInForce());
    return <Contents transaction={transaction.value} profile={profile} />;
  }
  const text = new TextDecoder().decode(read.value.subarray(0, EXCERPT_BYTES));
  return <pre translate="no">{text.replace(/[\p{Cc}\uFFFD]+/gu, '\n')}</pre>;
}
