import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { itemNeed, itemTable } from '../../../core/rules/conditions.ts';
import { isError, type Finding, type Place } from '../../../core/rules/finding.ts';
import type { FieldRule, FieldValue } from '../../../core/rules/profile.ts';
import { LabelText, Tag } from '../ui/labelled.tsx';
import { ItemInput } from './item-input.tsx';

/** The id of the control that a finding is about. */
export function controlId({ mnemonic, occurrence = 0, item = 0 }: Omit<Place, 'tag'>): string {
  return `${mnemonic}-${occurrence}-${item}`;
}

interface Props {
  rule: FieldRule;
  value: FieldValue | undefined;
  required: boolean;
  findings: readonly Finding[];
  showErrors: boolean;
  /** Takes the focus when its page opens. */
  start?: boolean;
  onChange: (value: FieldValue) => void;
}

/** Any field of any profile, drawn from its rule. */
export function FieldInput(props: Props): ReactElement {
  const { t } = useTranslation();
  const { rule, required, onChange } = props;
  const rows = props.value?.length ? props.value : [[]];
  const isPlain = rule.items.length === 1 && rule.maxOccurrences === 1;
  if (isPlain) return <Occurrence {...props} rows={rows} occurrence={0} />;

  return (
    <fieldset className="field-group" data-field={rule.mnemonic} data-items={rule.items.length}>
      <legend className="label-row">
        <span>
          <LabelText label={t(rule.label)} optional={!required} />
        </span>
        <Tag tag={rule.tag} />
      </legend>
      {rows.map((_, occurrence) => (
        <div key={occurrence} className="items">
          <Occurrence {...props} rows={rows} occurrence={occurrence} />
          {rows.length > 1 && (
            <button type="button" className="link" onClick={() => onChange(rows.toSpliced(occurrence, 1))}>
              <Trash2 /> {t('app.remove-entry', { number: occurrence + 1 })}
            </button>
          )}
        </div>
      ))}
      {rows.length < rule.maxOccurrences && (
        <button type="button" className="link" onClick={() => onChange([...rows, []])}>
          <Plus /> {t('app.add-entry')}
        </button>
      )}
    </fieldset>
  );
}

function Occurrence(props: Props & { rows: FieldValue; occurrence: number }): ReactElement {
  const { t } = useTranslation();
  const { rule, required, findings, showErrors, start, rows, occurrence, onChange } = props;
  const row = rule.items.map((_, item) => rows[occurrence]?.[item] ?? '');
  const errors = findings.filter((finding) => isError(finding) && finding.mnemonic === rule.mnemonic);
  const absence = row.join('') === '' ? errors.find((error) => error.occurrence === undefined) : undefined;
  const isAlone = rule.items.length === 1;

  function change(item: number, text: string): void {
    const next = row.with(item, text);
    // An item that no longer applies is hidden, so it must not linger in the packet.
    const kept = rule.items.map((each, index) =>
      itemNeed(rule, each, next) === 'forbidden' ? '' : next[index]!,
    );
    onChange(rows.with(occurrence, kept));
  }

  const controls = rule.items.map((itemRule, item) => {
    const need = itemNeed(rule, itemRule, row);
    const id = controlId({ mnemonic: rule.mnemonic, occurrence, item });
    if (need === 'forbidden') return null;
    return (
      <ItemInput
        key={id}
        id={id}
        rule={itemRule}
        table={itemTable(rule, itemRule, row)}
        label={t(isAlone ? rule.label : itemRule.label)}
        tag={isAlone && rule.maxOccurrences === 1 ? rule.tag : undefined}
        optional={isAlone ? !required : need !== 'required'}
        value={row[item]!}
        fault={errors.find((error) => controlId(error) === id) ?? (need === 'required' ? absence : undefined)}
        showErrors={showErrors}
        start={start && occurrence === 0 && item === 0}
        onChange={(text) => change(item, text)}
      />
    );
  });
  return <>{controls}</>;
}
