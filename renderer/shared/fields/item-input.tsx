import { useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { normaliseItem } from '../../../core/rules/normalise.ts';
import type { ItemRule, ItemTable } from '../../../core/rules/profile.ts';
import { tableIn, entryIn, meaningsIn } from '../../../core/rules/tables/editions.ts';
import { spelledDate } from '../format.ts';
import { localeOf, useWording } from '../language.ts';
import { useTables } from '../tables.ts';
import { Radios, Select } from '../ui/choices.tsx';
import type { ControlProps } from '../ui/labelled.tsx';
import { problemText } from '../ui/problem-text.ts';
import { SearchableList } from '../ui/searchable-list.tsx';
import { TextInput } from '../ui/text-input.tsx';

const MOST_RADIOS = 3;
const MOST_IN_A_SELECT = 20;

/** Faults that more typing may cure. They wait until the officer has left the field. */
const UNFINISHED = /required|requires|gap|too-short|digit-count|format|out-of-range/;

interface Props extends Omit<ControlProps, 'error' | 'onBlur'> {
  rule: ItemRule;
  table?: ItemTable;
  /** Replaces the table's wording of a code. */
  shortName?: (code: string) => string | undefined;
  fault?: Problem;
  /** Shows every fault at once. Set it when the officer has tried to continue. */
  showErrors: boolean;
  start?: boolean;
}

/** The control that suits an item's rule, with its fault or else the form in which it will be sent. */
export function ItemInput(props: Props): ReactElement {
  const { rule, table = rule.table, shortName, fault, showErrors, ...control } = props;
  const { t, language } = useWording();
  const [left, setLeft] = useState(false);
  const isDue = fault && (showErrors || (control.value !== '' && (left || !UNFINISHED.test(fault.code))));
  const shared = {
    ...control,
    error: isDue ? problemText(t, fault) : undefined,
    onBlur: () => setLeft(control.value !== ''),
  };
  if (table) return <CodeInput {...shared} table={table} shortName={shortName} />;

  const sent = normaliseItem(rule, control.value);
  if (rule.kind === 'date')
    return <TextInput {...shared} note={spelledDate(sent, language) ?? t('app.date-format')} />;
  const note = sent === control.value.trim() || sent === '' ? control.note : <SentAs value={sent} />;
  return <TextInput {...shared} note={note} />;
}

function SentAs({ value }: { value: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {t('app.sent-as')} <strong>{value}</strong>
    </>
  );
}

type CodeProps = ControlProps & Pick<Props, 'shortName'> & { table: ItemTable };

function CodeInput({ table, shortName, ...control }: CodeProps): ReactElement {
  const { t, language } = useWording();
  const { editions } = useTables();
  // A draft may hold a code that an update has since withdrawn. It is shown until another is chosen.
  const withdrawn = entryIn(editions, table, control.value)
    ? undefined
    : meaningsIn(editions, table, editions.inForce).find(({ code }) => code === control.value);
  const choices = useMemo(() => {
    const { entries } = tableIn(editions, table);
    const all = entries.map((each) => ({
      value: each.code,
      label: shortName?.(each.code) ?? each[language],
    }));
    if (withdrawn)
      all.push({ value: withdrawn.code, label: t('tables.withdrawn', { wording: withdrawn[language] }) });
    const { compare } = new Intl.Collator(localeOf(language));
    return all.length > MOST_IN_A_SELECT ? all.sort((a, b) => compare(a.label, b.label)) : all;
  }, [editions, table, shortName, language, withdrawn, t]);

  if (choices.length > MOST_IN_A_SELECT) return <SearchableList {...control} choices={choices} />;
  // A radio button cannot be cleared again.
  if (choices.length <= MOST_RADIOS && !control.optional) return <Radios {...control} choices={choices} />;
  return <Select {...control} choices={choices} />;
}
