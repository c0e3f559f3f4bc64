import { useCallback, useEffect, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { NumbersView } from '../../core/contract/numbers.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { localeOf, useLanguage } from '../app/language.ts';
import { Form } from '../ui/form.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { SeriesForm } from './series-form.tsx';
import { refreshNumberWarnings } from './store.ts';

export function NumbersPage(): ReactElement {
  const { t } = useTranslation();
  const locale = localeOf(useLanguage());
  const [view, setView] = useState<NumbersView>();
  const [refusal, setRefusal] = useState<Problem>();
  const [other, setOther] = useState('');

  const show = useCallback(
    (agency?: string): Promise<void> =>
      host.readNumbers({ agency }).then((answer) => {
        if (answer.ok) setView(answer.value);
        return setRefusal(answer.ok ? undefined : answer.error);
      }),
    [],
  );
  useEffect(() => void show(), [show]);

  async function confirm(): Promise<void> {
    const answer = await host.confirmNumbers();
    if (answer.ok) await Promise.all([show(), refreshNumberWarnings()]);
    else setRefusal(answer.error);
  }

  return (
    <Page title={t('numbers.title')}>
      <div className="stack">
        <p>{t('numbers.how')}</p>
        {view?.heldSince && (
          <section className="card stack">
            <h2>{t('numbers.restored')}</h2>
            <p>{t('numbers.check', { date: new Date(view.heldSince).toLocaleDateString(locale) })}</p>
            <div className="actions">
              <button type="button" className="button primary" onClick={() => void confirm()}>
                {t('numbers.confirm')}
              </button>
            </div>
          </section>
        )}
        <Form className="card" onSubmit={() => show(other.trim().toUpperCase() || undefined)}>
          <TextInput id="other-agency" label={t('numbers.other-agency')} value={other} onChange={setOther} />
          <button className="button">{t('numbers.show')}</button>
        </Form>
        <ProblemNotice problem={refusal} />
        {view?.series.map((series) => (
          <SeriesForm key={`${series.agency} ${series.mode}`} initial={series} />
        ))}
      </div>
    </Page>
  );
}
