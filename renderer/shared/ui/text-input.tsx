import type { ReactElement, ReactNode } from 'react';
import { MAX_TYPED_LENGTH } from '../../../core/cases/limits.ts';
import { Labelled, remarkId, type ControlProps } from './labelled.tsx';

interface Props extends ControlProps {
  type?: 'text' | 'password';
  /** Off unless given: a browser must not remember an applicant's details. */
  autoComplete?: string;
  /** Takes the focus when its page opens. */
  start?: boolean;
  /** A button that shares its line. */
  beside?: ReactNode;
}

export function TextInput(props: Props): ReactElement {
  const { id, value, error, onChange, onBlur, type = 'text', autoComplete = 'off', start } = props;
  const input = (
    <input
      id={id}
      type={type}
      value={value}
      maxLength={MAX_TYPED_LENGTH}
      autoComplete={autoComplete}
      spellCheck={false}
      data-start={start || undefined}
      aria-invalid={error !== undefined}
      aria-describedby={remarkId(id)}
      onChange={(event) => onChange(event.target.value)}
      onBlur={onBlur}
    />
  );
  return (
    <Labelled {...props}>
      {props.beside ? (
        <div className="with-button">
          {input}
          {props.beside}
        </div>
      ) : (
        input
      )}
    </Labelled>
  );
}
