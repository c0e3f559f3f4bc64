import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

export function CancelButton(props: { disabled?: boolean; onClick: () => void }): ReactElement {
  const { t } = useTranslation();
  return (
    <button type="button" className="button" {...props}>
      {t('app.cancel')}
    </button>
  );
}
