import { Download, Trash2 } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TrayItem } from '../../core/contract/dialogue.ts';
import { readTransaction } from '../../core/nist/read.ts';
import { detectProfile } from '../../core/profiles/index.ts';
import { rcmp } from '../../core/profiles/rcmp/profile.ts';
import type { Problem, Result } from '../../core/result.ts';
import { spelledInstant } from '../app/format.ts';
import { host } from '../app/host.ts';
import { useLanguage } from '../app/language.ts';
import { Contents } from '../case-page/contents.tsx';
import { Confirmation } from '../ui/confirmation.tsx';
import { download } from '../ui/download.ts';
import { Fold } from '../ui/fold.tsx';
import { Loading } from '../ui/loading.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { problemText } from '../ui/problem-text.ts';
import { OnceRead, useReading } from '../ui/reading.tsx';
import { useAnswer } from '../ui/use-answer.ts';
import { taking, useRequest } from '../ui/use-request.ts';
import { refreshOutbox } from './store.ts';

/** Enough to tell what a file is. */
const EXCERPT_BYTES = 2000;

const listTray = (): Promise<Result<TrayItem[]>> => host.listTray();

export function Tray(): ReactElement {
  const { t } = useTranslation();
  const reading = useReading(listTray);
  return (
    <section className="card stack">
      <h2>{t('outbox.tray.title')}</h2>
      <OnceRead reading={reading}>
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
      </OnceRead>
    </section>
  );
}

function Item({ item: { id, at, problem } }: { item: TrayItem }): ReactElement {
  const { t } = useTranslation();
  const [isAsking, setAsking] = useState(false);
  const { send, refusal } = useRequest();

  const save = (): Promise<Problem | undefined> =>
    taking(host.readTrayItem({ id }), (bytes) =>
      download(`${id}.${readTransaction(bytes).ok ? 'nist' : 'bin'}`, bytes),
    );

  function remove(): void {
    setAsking(false);
    void send(() => taking(host.removeTrayItem({ id }), refreshOutbox));
  }

  return (
    <li className="stack">
      <div className="page-heading">
        <div>
          <strong>{spelledInstant(at, useLanguage())}</strong>
          <p>{problemText(t, problem)}</p>
        </div>
        <div className="actions">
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
        <Legible id={id} />
      </Fold>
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
function Legible({ id }: { id: string }): ReactElement {
  const read = useAnswer(useCallback(() => host.readTrayItem({ id }), [id]));
  if (!read) return <Loading />;
  if (!read.ok) return <ProblemNotice problem={read.error} />;
  const transaction = readTransaction(read.value);
  if (transaction.ok)
    return <Contents transaction={transaction.value} profile={detectProfile(transaction.value) ?? rcmp} />;
  const text = new TextDecoder().decode(read.value.subarray(0, EXCERPT_BYTES));
  return <pre translate="no">{text.replace(/[\p{Cc}\uFFFD]+/gu, '\n')}</pre>;
}
