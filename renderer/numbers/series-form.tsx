import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SequenceChange, SeriesView } from '../../core/contract/numbers.ts';
import type { Problem } from '../../core/result.ts';
import { host } from '../app/host.ts';
import { Form } from '../ui/form.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { TextInput } from '../ui/text-input.tsx';
import { refreshNumberWarnings } from './store.ts';

const NAMES = ['tcn', 'dcn'] as const;
const PARTS = ['first', 'last', 'used'] as const;

/** Spaces and commas group digits. Anything else makes a number that the host refuses with its reason. */
function numberIn(typed: string): number {
  const digits = typed.replace(/[\s,]/g, '');
  return /^\d{1,9}$/.test(digits) ? Number(digits) : -1;
}

export function SeriesForm({ initial }: { initial: SeriesView }): ReactElement {
  const { t } = useTranslation();
  const [series, setSeries] = useState(initial);
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const [outcome, setOutcome] = useState<'saved' | Problem>();
  const { agency, mode } = series;

  function changeOf(name: (typeof NAMES)[number]): SequenceChange {
    const valueOf = (part: (typeof PARTS)[number]): number =>
      numberIn(typed[`${name}-${part}`] ?? String(series[name][part]));
    const used = valueOf('used');
    return { first: valueOf('first'), last: valueOf('last'), ...(used !== series[name].used && { used }) };
  }

  async function save(): Promise<void> {
    const answer = await host.saveNumbers({ agency, mode, tcn: changeOf('tcn'), dcn: changeOf('dcn') });
    setOutcome(answer.ok ? 'saved' : answer.error);
    if (!answer.ok) return;
    setSeries(answer.value);
    setTyped({});
    await refreshNumberWarnings();
  }

  return (
    <Form id={`${agency}-${mode}`} className="card stack" onSubmit={save}>
      <h2>
        {agency} – {t(`app.modes.${mode}`)}
      </h2>
      <div className="columns">
        {NAMES.map((name) => (
          <div key={name}>
            {PARTS.map((part) => (
              <TextInput
                key={part}
                id={`${agency}-${mode}-${name}-${part}`}
                label={t(`numbers.labels.${name}-${part}`)}
                note={part === 'used' && t(`numbers.${name}-left`, { left: series[name].left })}
                value={typed[`${name}-${part}`] ?? String(series[name][part])}
                onChange={(text) => {
                  setTyped({ ...typed, [`${name}-${part}`]: text });
                  setOutcome(undefined);
                }}
              />
            ))}
          </div>
        ))}
      </div>
      <div className="actions">
        <button className="button">{t('numbers.save')}</button>
      </div>
      {outcome === 'saved' ? (
        <Notice tone="success">{t('numbers.saved')}</Notice>
      ) : (
        <ProblemNotice problem={outcome} />
      )}
    </Form>
  );
}
