import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';

interface Props {
  name: 'export' | 'correct' | 'send-again' | 'reviewed' | 'recall';
  primary?: boolean;
  onPress: () => void;
}

/** A double click must not go on to whichever button takes this one's place. */
export function ActionButton({ name, primary, onPress }: Props): ReactElement {
  const { t } = useTranslation();
  return (
    <button
      className={primary ? 'button primary' : 'button'}
      onClick={({ detail }) => detail > 1 || onPress()}
    >
      {t(`case.actions.${name}`)}
    </button>
  );
}
