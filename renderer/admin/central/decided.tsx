// For what the central server decides, once the station has joined one.

import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useCentral } from '../../shared/station/store.ts';
import { Notice } from '../../shared/ui/notice.tsx';

export function DecidedNote({
  about,
}: {
  about: 'settings' | 'accounts' | 'agencies' | 'tables';
}): ReactNode {
  const { t } = useTranslation();
  const central = useCentral();
  return (
    central && (
      <Notice tone="info">{t(`central.decided.${about}`, { agency: central.agency?.identifier })}</Notice>
    )
  );
}

/** Makes its controls read-only. */
export function Decided({ children }: { children: ReactNode }): ReactNode {
  return useCentral() ? (
    <fieldset className="decided" role="presentation" disabled>
      {children}
    </fieldset>
  ) : (
    children
  );
}
