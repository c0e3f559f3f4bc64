import { Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AnswerOf } from '../../../core/host.ts';
import { fail, type Result } from '../../../core/result.ts';
import { MAX_MESSAGE_BYTES } from '../../../core/wire.ts';
import { host } from '../../shared/host/host.ts';
import { hrefOf } from '../../shared/route.ts';
import { FileButton } from '../../shared/ui/file-button.tsx';
import { Notice, ProblemNotice } from '../../shared/ui/notice.tsx';
import { readFile } from '../../shared/ui/read-file.ts';
import { unlessCancelled } from '../../shared/ui/unless-cancelled.ts';
import { Working } from '../../shared/ui/working.tsx';

type Imported = AnswerOf<'importReply'>;

async function readReply(file: File): Promise<Result<Uint8Array>> {
  return file.size > MAX_MESSAGE_BYTES ? fail('host.too-large') : readFile(file);
}

/** Imports a reply from a file, and says where it was filed. Put it last in a row of actions. */
export function ReplyImport({ openCaseId }: { openCaseId?: string }): ReactElement {
  const { t } = useTranslation();
  const [reading, setReading] = useState<AbortController>();
  const [isFiling, setFiling] = useState(false);
  const [answer, setAnswer] = useState<Result<Imported>>();

  // Reading from a slow drive can be cancelled. Filing the reply is one short step, which cannot.
  async function take(file: File): Promise<void> {
    const abort = new AbortController();
    setAnswer(undefined);
    setReading(abort);
    const bytes = await unlessCancelled(readReply(file), abort.signal);
    setReading(undefined);
    if (!bytes?.ok) return setAnswer(bytes);
    setFiling(true);
    setAnswer(await host.importReply({ file: bytes.value }));
    setFiling(false);
  }

  return (
    <>
      <fieldset disabled={reading !== undefined || isFiling}>
        <FileButton className="button" onFile={(file) => void take(file)}>
          <Upload /> {t('outbox.import.choose')}
        </FileButton>
      </fieldset>
      <div className="import-outcome">
        {reading && <Working label={t('outbox.import.reading')} onCancel={() => reading.abort()} />}
        {isFiling && <Notice tone="info">{t('outbox.import.filing')}</Notice>}
        {answer?.ok === false && <ProblemNotice problem={answer.error} />}
        {answer?.ok && <Outcome imported={answer.value} openCaseId={openCaseId} />}
      </div>
    </>
  );
}

function Outcome({ imported, openCaseId }: { imported: Imported; openCaseId?: string }): ReactElement {
  const { t } = useTranslation();
  if (imported.outcome === 'tray') return <Notice tone="warning">{t('outbox.import.tray')}</Notice>;
  const { outcome, caseId } = imported;
  const isElsewhere = caseId !== openCaseId;
  return (
    <Notice tone="info">
      {t(`outbox.import.${outcome}`)} {isElsewhere && openCaseId && t('outbox.import.elsewhere')}{' '}
      {isElsewhere && (
        <a href={hrefOf({ page: 'case', caseId, step: 'review' })}>{t('outbox.import.open')}</a>
      )}
    </Notice>
  );
}
