import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasUndatedPrints } from '../../../../core/cases/editing/attribution.ts';
import { setField } from '../../../../core/cases/editing/edits.ts';
import { dashedDate, localDate } from '../../../../core/dates.ts';
import type { Finding } from '../../../../core/rules/finding.ts';
import { edit } from '../../../shared/open-case/editing.ts';
import { DraftField } from '../../draft/draft-field.tsx';
import { useAttributedDraft } from '../../draft/use-review.ts';

const takenToday = (): void => edit(setField('DPR', [[dashedDate(localDate(new Date()))]]));

/** Asks what a file or a card cannot say: when its prints were taken, and by whom (ICD 4.2, 2.8038 and 2.8938). */
export function PrintsOrigin({ findings }: { findings: readonly Finding[] }): ReactNode {
  const { t } = useTranslation();
  if (!hasUndatedPrints(useAttributedDraft())) return null;
  return (
    <section className="card prints-origin" aria-labelledby="prints-origin">
      <h2 id="prints-origin">{t('review.origin.title')}</h2>
      <p className="lead">{t('review.origin.help')}</p>
      <div className="inline-row">
        <DraftField mnemonic="DPR" findings={findings} />
        <button type="button" className="button" onClick={takenToday}>
          {t('review.origin.today')}
        </button>
        <DraftField mnemonic="NOTF" findings={findings} />
      </div>
    </section>
  );
}
