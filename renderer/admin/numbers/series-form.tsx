import { useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { SequenceChange, SeriesView } from '../../../core/contract/numbers.ts';
import { host } from '../../shared/host/host.ts';
import { FormCard } from '../../shared/ui/form-card.tsx';
import { TextInput } from '../../shared/ui/text-input.tsx';
import { ifOk, useRequest } from '../../shared/ui/use-request.ts';
import { refreshNumberWarnings } from './store.ts';

const NAMES = ['tcn', 'dcn'] as const;
const PARTS = ['first', 'last', 'used'] as const;

type Name = (typeof NAMES)[number];
type Part = (typeof PARTS)[number];

/** Spaces and commas group digits. Anything else makes a number that the host refuses with its reason. */
function numberIn(typed: string): number {
  const digits = typed.replace(/[\s,]/g, '');
  return /^\d{1,9}$/.test(digits) ? Number(digits) : -1;
}

export function SeriesForm({ initial }: { initial: SeriesView }): ReactElement {
  const { t } = useTranslation();
  const [series, setSeries] = useState(initial);
  const [typed, setTyped] = useState<Partial<Record<string, string>>>({});
  const { agency, mode } = series;
  const idOf = (name: Name, part: Part): string => `${agency}-${mode}-${name}-${part}`;
  const textOf = (name: Name, part: Part): string => typed[idOf(name, part)] ?? String(series[name][part]);
  const faultyEnd = (name: Name): string =>
    idOf(name, numberIn(textOf(name, 'first')) < 1 ? 'first' : 'last');
  const request = useRequest(
    {},
    {
      'numbers.bad-tcn-range': faultyEnd('tcn'),
      'numbers.range-used': idOf('tcn', 'first'),
      'numbers.bad-tcn-counter': idOf('tcn', 'used'),
      'numbers.bad-dcn-range': faultyEnd('dcn'),
      'numbers.bad-dcn-counter': idOf('dcn', 'used'),
    },
  );

  function changeOf(name: Name): SequenceChange {
    const valueOf = (part: Part): number => numberIn(textOf(name, part));
    const used = valueOf('used');
    return { first: valueOf('first'), last: valueOf('last'), ...(used !== series[name].used && { used }) };
  }

  function keep(saved: SeriesView): Promise<void> {
    setSeries(saved);
    setTyped({});
    return refreshNumberWarnings();
  }

  return (
    <FormCard
      title={`${agency} – ${t(`app.modes.${mode}`)}`}
      action={t('numbers.save')}
      success={t('numbers.saved')}
      request={request}
      onSubmit={() =>
        ifOk(host.saveNumbers({ agency, mode, tcn: changeOf('tcn'), dcn: changeOf('dcn') }), keep)
      }
    >
      <div className="columns">
        {NAMES.map((name) => (
          <div key={name}>
            {PARTS.map((part) => (
              <TextInput
                key={part}
                {...request.control(idOf(name, part))}
                label={t(`numbers.labels.${name}-${part}`)}
                note={part === 'used' && t(`numbers.${name}-left`, { left: series[name].left })}
                value={textOf(name, part)}
                onChange={(text) => {
                  setTyped({ ...typed, [idOf(name, part)]: text });
                  request.forget();
                }}
              />
            ))}
          </div>
        ))}
      </div>
    </FormCard>
  );
}
