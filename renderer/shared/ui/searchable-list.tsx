import { ChevronDown } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { Button, ComboBox, Input, ListBox, ListBoxItem, Popover, useFilter } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import type { Choice, ChoiceProps } from './choices.tsx';
import { Labelled, remarkId } from './labelled.tsx';

/** A long pick-list. Typing narrows it by name or code, whatever the accents, and Tab takes a sure match. */
export function SearchableList(props: ChoiceProps): ReactElement {
  const { id, label, value, error, choices, onChange, onBlur } = props;
  const { t } = useTranslation();
  const { contains, startsWith } = useFilter({ sensitivity: 'base' });
  const [search, setSearch] = useState<string>();
  const chosen = choices.find((choice) => choice.value === value)?.label ?? '';

  const matches = useMemo(() => {
    const text = search?.trim().replaceAll("'", '’');
    if (!text) return choices;
    const leading = choices.filter((choice) => startsWith(choice.label, text) || choice.value === text);
    return [
      ...leading,
      ...choices.filter((choice) => !leading.includes(choice) && contains(choice.label, text)),
    ];
  }, [choices, search, contains, startsWith]);

  function settle(code: string): void {
    setSearch(undefined);
    if (code !== value) onChange(code);
  }

  /** A guess among several countries could go unnoticed, so only a sure match is taken unasked. */
  function settleSearch(): void {
    if (search === undefined) return;
    const text = search.trim();
    const exact = matches.find(
      (choice) =>
        choice.value === text || (text && startsWith(text, choice.label) && startsWith(choice.label, text)),
    );
    settle((exact ?? (matches.length === 1 ? matches[0] : undefined))?.value ?? '');
  }

  return (
    <Labelled {...props}>
      <ComboBox
        className="searchable"
        aria-label={label}
        aria-describedby={remarkId(id)}
        items={matches}
        value={value || null}
        inputValue={search ?? chosen}
        isInvalid={error !== undefined}
        validationBehavior="aria"
        allowsEmptyCollection
        onInputChange={(text) => setSearch(text === chosen ? undefined : text)}
        onChange={(code) => (code === null || code === value ? settleSearch() : settle(String(code)))}
        onBlur={onBlur}
      >
        <Input id={id} />
        <Button>
          <ChevronDown />
        </Button>
        <Popover className="popover" maxHeight={300} offset={2}>
          <ListBox renderEmptyState={() => t('app.no-match')}>
            {(choice: Choice) => <ListBoxItem id={choice.value}>{choice.label}</ListBoxItem>}
          </ListBox>
        </Popover>
      </ComboBox>
    </Labelled>
  );
}
