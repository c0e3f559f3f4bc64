import { useState, type ReactElement, type ReactNode } from 'react';

/** What is folded away is not drawn, so nothing is read or decoded until it is asked for. */
export function Fold({ summary, children }: { summary: string; children: ReactNode }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  );
}
