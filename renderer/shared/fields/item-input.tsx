import { useMemo, useState, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { Problem } from '../../../core/result.ts';
import { normaliseItem } from '../../../core/rules/normalise.ts';
import { entryOf, type CodeTable, type ItemRule } from '../../../core/rules/profile.ts';
import { versionInForce } from '../../../core/rules/tables/editions.ts';
import { spelledDate } from '../format.ts';
import { localeOf, useLanguage } from '../language.ts';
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
  table?: CodeTable;
  fault?: Problem;
  /** Shows every fault at once. Set it when the officer has tried to continue. */
  showErrors: boolean;
  start?: boolean;
}

/** The control that suits an item's rule, with its fault or else the form in which it will be sent. */
export function ItemInput({ rule, table = rule.table, fault, showErrors, ...control }: Props): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  const [left, setLeft] = useState(false);
  const isDue = fault && (showErrors || (control.value !== '' && (left || !UNFINISHED.test(fault.code))));
  const shared = {
    ...control,
    error: isDue ? problemText(t, fault) : undefined,
    onBlur: () => setLeft(control.value !== ''),
  };
  if (table) return <CodeInput {...shared} table={table} />;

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

function CodeInput({ table, ...control }: ControlProps & { table: CodeTable }): ReactElement {
  const { t } = useTranslation();
  const language = useLanguage();
  // A draft may hold a code that an update has since withdrawn. It is shown until another is chosen.
  const withdrawn = entryOf(table, control.value)
    ? undefined
    : table.meaningsIn?.(versionInForce()).find(({ code }) => code === control.value);
  const choices = useMemo(() => {
    const all = table.entries.map((entry) => ({ value: entry.code, label: entry[language] }));
    if (withdrawn)
      all.push({ value: withdrawn.code, label: t('tables.withdrawn', { wording: withdrawn[language] }) });
    const { compare } = new Intl.Collator(localeOf(language));
    return all.length > MOST_IN_A_SELECT ? all.sort((a, b) => compare(a.label, b.label)) : all;
  }, [table, language, withdrawn, t]);

  if (choices.length > MOST_IN_A_SELECT) return <SearchableList {...control} choices={choices} />;
  // A radio button cannot be cleared again.
  if (choices.length <= MOST_RADIOS && !control.optional) return <Radios {...control} choices={choices} />;
  return <Select {...control} choices={choices} />;
}
