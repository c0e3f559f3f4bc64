import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { TablesPreview } from '../../../core/contract/tables.ts';
import { Notice } from '../../shared/ui/notice.tsx';
import { DifferenceList, kindOf } from './difference-list.tsx';

interface Props {
  update: TablesPreview;
  onInstall: () => void;
  onCancel: () => void;
}

/** The buttons come before the list, which can run to hundreds of codes. */
export function UpdatePreview({
  update: { version, differences },
  onInstall,
  onCancel,
}: Props): ReactElement {
  const { t } = useTranslation();
  const counts = { added: 0, reworded: 0, withdrawn: 0 };
  for (const difference of differences) counts[kindOf(difference)]++;
  return (
    <section className="card stack">
      <h2>{t('tables.preview', { version })}</h2>
      <Notice tone={counts.withdrawn > 0 ? 'warning' : 'info'}>
        {t('tables.counts', counts)} {counts.withdrawn > 0 && t('tables.replaced-whole')}
      </Notice>
      <p>{t('tables.outbox-first')}</p>
      <div className="actions">
        <button type="button" className="button primary" onClick={onInstall}>
          {t('tables.install', { version })}
        </button>
        <button type="button" className="button" onClick={onCancel}>
          {t('app.cancel')}
        </button>
      </div>
      <DifferenceList differences={differences} />
    </section>
  );
}
