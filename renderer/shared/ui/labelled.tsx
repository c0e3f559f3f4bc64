import { CircleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

/** What every form control is given. */
export interface ControlProps {
  id: string;
  label: string;
  optional?: boolean;
  /** The ICD's tag number, for those who know them. */
  tag?: string;
  /** Stands under the control, unless an error takes its place. */
  note?: ReactNode;
  error?: string;
  value: string;
  onChange: (value: string) => void;
  onBlur?: () => void;
}

export function LabelText({ label, optional }: Pick<ControlProps, 'label' | 'optional'>): ReactElement {
  const { t } = useTranslation();
  return (
    <>
      {label}
      {optional && <span className="optional"> {t('app.optional')}</span>}
    </>
  );
}

export function Tag({ tag }: { tag?: string }): ReactNode {
  return tag && <span className="tag">{tag}</span>;
}

export function remarkId(id: string): string {
  return `${id}-remark`;
}

/** Always present, so that a screen reader hears it change and the form does not jump. */
export function Remark({ id, note, error }: Pick<ControlProps, 'id' | 'note' | 'error'>): ReactElement {
  return (
    <p id={remarkId(id)} className={error ? 'remark error' : 'remark'} aria-live="polite">
      {error && <CircleAlert />}
      <span>{error ?? note}</span>
    </p>
  );
}

export function Labelled({ children, ...props }: ControlProps & { children: ReactNode }): ReactElement {
  return (
    <div className="control">
      <div className="label-row">
        <label htmlFor={props.id}>
          <LabelText {...props} />
        </label>
        <Tag tag={props.tag} />
      </div>
      {children}
      <Remark {...props} />
    </div>
  );
}
