import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

interface Props {
  title: string;
  width?: 'narrow' | 'wide' | 'full';
  className?: string;
  /** Stands before the title. */
  icon?: ReactElement;
  /** Stands beside the title. */
  aside?: ReactNode;
  children: ReactNode;
}

export const PAGE_TITLE_ID = 'page-title';

export function Page({ title, width = 'wide', className = '', icon, aside, children }: Props): ReactElement {
  const page = useRef<HTMLDivElement>(null);

  useEffect(() => {
    document.title = `${title} – efcd`;
  }, [title]);

  // Keyboard and screen-reader users start a new page at its first task, or else at its title.
  useEffect(() => {
    const element = page.current!;
    if (element.contains(document.activeElement)) return;
    scrollTo(0, 0);
    (element.querySelector<HTMLElement>('[data-start]') ?? element.querySelector('h1'))?.focus();
  }, []);

  return (
    <div className={`page ${width} ${className}`} ref={page}>
      <div className="page-heading">
        <h1 id={PAGE_TITLE_ID} tabIndex={-1}>
          {icon}
          {title}
        </h1>
        {aside}
      </div>
      {children}
    </div>
  );
}
