import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Labelled, LabelText, Remark, remarkId, Tag, type ControlProps } from './labelled.tsx';

export interface Choice<T = string> {
  readonly value: T;
  readonly label: string;
}

export interface ChoiceProps extends ControlProps {
  choices: readonly Choice[];
}

export function Select(props: ChoiceProps): ReactElement {
  const { t } = useTranslation();
  const { id, value, error, choices, optional, onChange, onBlur } = props;
  return (
    <Labelled {...props}>
      <select
        id={id}
        value={value}
        aria-invalid={error !== undefined}
        aria-describedby={remarkId(id)}
        onChange={(event) => onChange(event.target.value)}
        onBlur={onBlur}
      >
        {(optional || value === '') && <option value="">{t(optional ? 'app.none' : 'app.choose')}</option>}
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </Labelled>
  );
}

interface RadioProps<T extends string> extends Omit<ControlProps, 'onChange'> {
  choices: readonly Choice<T>[];
  stacked?: boolean;
  onChange: (value: T) => void;
}

export function Radios<T extends string>(props: RadioProps<T>): ReactElement {
  const { id, value, choices, stacked, onChange } = props;
  // A link to this control lands where the Tab key would.
  const landing = choices.find((choice) => choice.value === value) ?? choices[0];
  return (
    <fieldset className="control" aria-describedby={remarkId(id)}>
      <legend className="label-row">
        <span>
          <LabelText {...props} />
        </span>
        <Tag tag={props.tag} />
      </legend>
      <div className={`radios wrapping ${stacked ? 'stacked' : ''}`}>
        {choices.map((choice) => (
          <label key={choice.value}>
            <input
              id={choice === landing ? id : undefined}
              type="radio"
              name={id}
              checked={choice.value === value}
              onChange={() => onChange(choice.value)}
            />
            {choice.label}
          </label>
        ))}
      </div>
      <Remark {...props} />
    </fieldset>
  );
}

interface CheckboxProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
