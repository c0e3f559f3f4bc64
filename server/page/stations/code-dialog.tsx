import { Copy } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { spelledInstant } from '../../../renderer/shared/format.ts';
import { useWording } from '../../../renderer/shared/language.ts';
import { Notice } from '../../../renderer/shared/ui/notice.tsx';
import { useModal } from '../../../renderer/shared/ui/use-modal.ts';
import type { IssuedCode } from '../../stations/operations.ts';

export function CodeDialog({
  issued: { name, code, url, expiresAt },
  onClose,
}: {
  issued: IssuedCode;
  onClose: () => void;
}): ReactElement {
  const { t, language } = useWording();
  const { dialog, titleId, close } = useModal();
  const shown = useRef<HTMLParagraphElement>(null);
  const [isCopied, setCopied] = useState<boolean>();

  async function copy(): Promise<void> {
    // Selected too, so that it can be copied by hand if the browser refuses.
    getSelection()?.selectAllChildren(shown.current!);
    setCopied(
      await navigator.clipboard.writeText(code).then(
        () => true,
        () => false,
      ),
    );
  }

  return (
    <dialog ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{t('stations-console.code.title', { name })}</h2>
      <p>{t('stations-console.code.how', { url, when: spelledInstant(expiresAt, language) })}</p>
      <p ref={shown} className="joining-code" translate="no">
        {code}
      </p>
      <p>{t('stations-console.code.once')}</p>
      {isCopied !== undefined && (
        <Notice tone={isCopied ? 'success' : 'warning'}>
          {t(isCopied ? 'stations-console.code.copied' : 'stations-console.code.not-copied')}
        </Notice>
      )}
      <div className="actions">
        <button className="button primary" onClick={() => void copy()}>
          <Copy /> {t('stations-console.code.copy')}
        </button>
        <button className="button" onClick={close}>
          {t('stations-console.code.close')}
        </button>
      </div>
    </dialog>
  );
}
