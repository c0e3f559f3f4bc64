import { useMemo, type ReactElement, type ReactNode } from 'react';
import { I18nextProvider } from 'react-i18next';
import type { Language } from '../../../core/language.ts';
import { createTranslator } from '../../../locales/index.ts';
import { useNow } from '../../shared/clock.ts';
import { spelledInstant } from '../../shared/format.ts';
import { localeOf } from '../../shared/language.ts';
import { useCentral, useSession } from '../../shared/station/store.ts';

interface Props {
  language: Language;
  /** On every page, so that a loose one can be put back. */
  tcn?: string;
  children: ReactNode;
}

/** A sheet in its own language, with what every printed page must say. */
export function Paper({ language, tcn, children }: Props): ReactElement {
  const translator = useMemo(() => createTranslator(language), [language]);
  const { mode, operator } = useSession();
  const isTrial = useCentral()?.isTrial;
  const when = spelledInstant(useNow().toISOString(), language);
  const name = mode === 'training' ? translator.t('app.trainee') : operator.name;
  return (
    <I18nextProvider i18n={translator}>
      {/* A table, because its head and foot are repeated on every page. */}
      <table className="paper" lang={localeOf(language)}>
        {(isTrial || mode !== 'production') && (
          <thead>
            <tr>
              <td>
                <p className="paper-mode">
                  {translator.t(isTrial ? 'central.trial' : `print.modes.${mode}`)}
                </p>
              </td>
            </tr>
          </thead>
        )}
        <tbody>
          <tr>
            <td>{children}</td>
          </tr>
        </tbody>
        <tfoot>
          <tr>
            <td>
              {tcn && `${translator.t('case.packet', { tcn })} · `}
              {translator.t('print.printed', { when, operator: name })}
            </td>
          </tr>
        </tfoot>
      </table>
    </I18nextProvider>
  );
}
