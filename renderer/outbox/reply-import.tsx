import { Upload } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { AnswerOf } from '../../core/host.ts';
import { fail, type Result } from '../../core/result.ts';
import { MAX_MESSAGE_BYTES } from '../../core/wire.ts';
import { host } from '../app/host.ts';
import { hrefOf } from '../app/route.ts';
import { FileButton } from '../ui/file-button.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { readFile } from '../ui/read-file.ts';

type Imported = AnswerOf<'importReply'>;

async function importReply(file: File): Promise<Result<Imported>> {
  if (file.size > MAX_MESSAGE_BYTES) return fail('host.too-large');
  const bytes = await readFile(file);
  return bytes.ok ? host.importReply({ file: bytes.value }) : bytes;
}

/** Takes in a reply carried by hand, and says where it went. */
export function ReplyImport({ openCaseId }: { openCaseId?: string }): ReactElement {
  const { t } = useTranslation();
  const [answer, setAnswer] = useState<Result<Imported>>();
  return (
    <>
      <div className="actions">
        <FileButton className="button" onFile={(file) => void importReply(file).then(setAnswer)}>
          <Upload /> {t('outbox.import.choose')}
        </FileButton>
      </div>
      {answer?.ok === false && <ProblemNotice problem={answer.error} />}
      {answer?.ok && <Outcome imported={answer.value} openCaseId={openCaseId} />}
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
