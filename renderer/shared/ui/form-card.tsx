import { useId, type ReactElement, type ReactNode } from 'react';
import { FormEnding, type EndingProps } from './form-ending.tsx';
import { Form } from './form.tsx';
import type { HostAction } from './use-request.ts';

interface Props extends EndingProps {
  /** Needed unless the form is all that its page holds. */
  title?: string;
  lead?: string;
  onSubmit: HostAction;
  children?: ReactNode;
}

export function FormCard({ title, lead, onSubmit, children, ...ending }: Props): ReactElement {
  const titleId = useId();
  return (
    <section className="card" aria-labelledby={title && titleId}>
      {title && <h2 id={titleId}>{title}</h2>}
      <Form className="form-card" onSubmit={() => ending.request.send(onSubmit)}>
        {lead && <p className="lead">{lead}</p>}
        {children}
        <FormEnding {...ending} />
      </Form>
    </section>
  );
}
