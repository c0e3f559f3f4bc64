import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function Loading({ label }: { label?: string }): ReactElement {
  const { t } = useTranslation();
  return (
    <output className="loading">
      <LoaderCircle className="spin" /> {label ?? t('app.loading')}
    </output>
  );
}
