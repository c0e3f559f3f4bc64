import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

interface Props {
  label: string;
  /** From 0 to 1, where it can be known. */
  fraction?: number;
  onCancel: () => void;
}

/** Long work that is under way, and the way to stop it. */
export function Working({ label, fraction, onCancel }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <div className="work-progress">
      <output>{label}</output>
      <progress aria-label={label} value={fraction} />
      <button type="button" className="button" onClick={onCancel}>
        {t('app.cancel')}
      </button>
    </div>
  );
}
